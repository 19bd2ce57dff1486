#include "server/store/sqlite.hpp"

#include <sqlite3.h>

#include <system_error>

#include "shared/base/error.hpp"

namespace wold::sql {
namespace {

constexpr int kBusyMilliseconds = 2000;
// As for SQLite's own checkpoints.
constexpr int kPagesPerCheckpoint = 1000;

void check(sqlite3* connection, int status) {
  if (status == SQLITE_OK) return;
  // For these two SQLite's words do not give the cause.
  const int cause = status == SQLITE_IOERR || status == SQLITE_CANTOPEN ? sqlite3_system_errno(connection) : 0;
  if (cause == 0) throw Error("{}", sqlite3_errmsg(connection));
  throw Error("{} ({})", sqlite3_errmsg(connection), std::generic_category().message(cause));
}

// A null pointer would bind NULL in place of an empty value.
const char* start_of(std::string_view bytes) {
  return bytes.empty() ? "" : bytes.data();
}

}  // namespace

void Rows::Reset::operator()(sqlite3_stmt* statement) const {
  sqlite3_reset(statement);
}

void Rows::check(int status) const {
  sql::check(sqlite3_db_handle(statement_.get()), status);
}

void Rows::bind(int64_t value) {
  check(sqlite3_bind_int64(statement_.get(), ++bound_, value));
}

void Rows::bind(double value) {
  check(sqlite3_bind_double(statement_.get(), ++bound_, value));
}

void Rows::bind(std::string_view text) {
  check(sqlite3_bind_text64(statement_.get(), ++bound_, start_of(text), text.size(), SQLITE_STATIC, SQLITE_UTF8));
}

void Rows::bind(Blob blob) {
  check(sqlite3_bind_blob64(statement_.get(), ++bound_, start_of(blob.bytes), blob.bytes.size(), SQLITE_STATIC));
}

void Rows::bind_null() {
  check(sqlite3_bind_null(statement_.get(), ++bound_));
}

bool Rows::next() {
  const int status = sqlite3_step(statement_.get());
  if (status != SQLITE_ROW && status != SQLITE_DONE) check(status);
  return status == SQLITE_ROW;
}

bool Rows::is_null(int column) const {
  return sqlite3_column_type(statement_.get(), column) == SQLITE_NULL;
}

int64_t Rows::integer(int column) const {
  return sqlite3_column_int64(statement_.get(), column);
}

double Rows::real(int column) const {
  return sqlite3_column_double(statement_.get(), column);
}

std::string Rows::bytes(int column) const {
  const auto* start = static_cast<const char*>(sqlite3_column_blob(statement_.get(), column));
  // Null is also what an empty value gives.
  if (start == nullptr && sqlite3_errcode(sqlite3_db_handle(statement_.get())) == SQLITE_NOMEM) check(SQLITE_NOMEM);
  return start != nullptr ? std::string(start, sqlite3_column_bytes(statement_.get(), column)) : std::string();
}

void Database::Release::operator()(sqlite3* connection) const {
  // Closes once its statements are gone, whichever goes first.
  sqlite3_close_v2(connection);
}

void Database::Release::operator()(sqlite3_stmt* statement) const {
  sqlite3_finalize(statement);
}

Database::Database(const std::filesystem::path& file, Access access) {
  const int rights = access == Access::kWrite ? SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE : SQLITE_OPEN_READONLY;
  sqlite3* opened = nullptr;
  // Absolute, so that a folder named "file:..." is not taken for a URI.
  const int status = sqlite3_open_v2(absolute(file).c_str(), &opened, rights | SQLITE_OPEN_NOMUTEX, nullptr);
  connection_.reset(opened);
  check(opened, status);
  if (access == Access::kWrite && sqlite3_db_readonly(opened, "main") == 1) throw Error("it is read-only");
  sqlite3_busy_timeout(opened, kBusyMilliseconds);
}

void Database::execute(const std::string& script) {
  check(connection_.get(), sqlite3_exec(connection_.get(), script.c_str(), nullptr, nullptr, nullptr));
}

int64_t Database::integer(const char* statement) {
  Rows rows = query(statement);
  return rows.next() ? rows.integer(0) : 0;
}

bool Database::has_moved() const {
  int moved = 0;
  sqlite3_file_control(connection_.get(), "main", SQLITE_FCNTL_HAS_MOVED, &moved);
  return moved != 0;
}

bool Database::copy_to(Database& copy, const std::function<bool(double)>& goes_on) {
  constexpr int kPagesPerStep = 256;
  sqlite3* to = copy.connection_.get();
  sqlite3_backup* backup = sqlite3_backup_init(to, "main", connection_.get(), "main");
  if (backup == nullptr) check(to, sqlite3_errcode(to));
  int status = SQLITE_OK;
  do {
    status = sqlite3_backup_step(backup, kPagesPerStep);
  } while (status == SQLITE_OK &&
           goes_on(1 - static_cast<double>(sqlite3_backup_remaining(backup)) / sqlite3_backup_pagecount(backup)));
  check(to, sqlite3_backup_finish(backup));
  // A lock that outlasts the busy timeout does not count as an error of the finish.
  if (status != SQLITE_OK && status != SQLITE_DONE) throw Error("{}", sqlite3_errstr(status));
  return status == SQLITE_DONE;
}

sqlite3_stmt* Database::prepared(const char* statement) {
  auto& cached = statements_[statement];
  if (!cached) {
    sqlite3_stmt* made = nullptr;
    check(connection_.get(),
          sqlite3_prepare_v3(connection_.get(), statement, -1, SQLITE_PREPARE_PERSISTENT, &made, nullptr));
    cached.reset(made);
  }
  return cached.get();
}

Interruptible::Interruptible(Database& database, std::function<bool()> goes_on)
    : database_(database), goes_on_(std::move(goes_on)) {
  constexpr int kInstructionsPerCall = 1000;
  const auto stops = [](void* self) { return static_cast<Interruptible*>(self)->goes_on_() ? 0 : 1; };
  sqlite3_progress_handler(database_.connection_.get(), kInstructionsPerCall, stops, this);
}

Interruptible::~Interruptible() {
  sqlite3_progress_handler(database_.connection_.get(), 0, nullptr, nullptr);
}

Checkpointer::Checkpointer(Database& database) : database_(database) {
  const auto committed = [](void* self, sqlite3*, const char*, int pages) {
    static_cast<Checkpointer*>(self)->logged_pages_ = pages;
    return SQLITE_OK;
  };
  sqlite3_wal_hook(database_.connection_.get(), committed, this);
}

Checkpointer::~Checkpointer() {
  sqlite3_wal_autocheckpoint(database_.connection_.get(), kPagesPerCheckpoint);
}

bool Checkpointer::due() const {
  return logged_pages_ >= kPagesPerCheckpoint;
}

void Checkpointer::run() {
  logged_pages_ = 0;
  sqlite3* connection = database_.connection_.get();
  const int status = sqlite3_wal_checkpoint_v2(connection, "main", SQLITE_CHECKPOINT_PASSIVE, nullptr, nullptr);
  if (status != SQLITE_BUSY) check(connection, status);
}

Transaction::Transaction(Database& database) : database_(database) {
  database_.run("BEGIN IMMEDIATE");
}

Transaction::~Transaction() {
  sqlite3* connection = database_.connection_.get();
  // Some failures end the transaction by themselves.
  if (sqlite3_get_autocommit(connection) == 0) sqlite3_exec(connection, "ROLLBACK", nullptr, nullptr, nullptr);
}

void Transaction::commit() {
  database_.run("COMMIT");
}

}  // namespace wold::sql
