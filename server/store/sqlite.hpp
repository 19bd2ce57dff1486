#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>

struct sqlite3;
struct sqlite3_stmt;

// Thin owners of SQLite's handles. Every failure throws an Error with SQLite's own words.
namespace wold::sql {

struct Blob {
  std::string_view bytes;
};

// One run of a prepared statement. Bound text must outlive it.
class Rows {
 public:
  explicit Rows(sqlite3_stmt* statement) : statement_(statement) {}
  Rows(Rows&& other) noexcept = default;

  void bind(int64_t value);
  void bind(int value) { bind(int64_t{value}); }
  void bind(double value);
  void bind(std::string_view text);
  void bind(Blob blob);
  template <typename Value>
  void bind(const std::optional<Value>& value) {
    value ? bind(*value) : bind_null();
  }

  bool next();
  bool is_null(int column) const;
  int64_t integer(int column) const;
  double real(int column) const;
  std::string bytes(int column) const;

 private:
  struct Reset {
    void operator()(sqlite3_stmt* statement) const;
  };
  void bind_null();
  void check(int status) const;

  std::unique_ptr<sqlite3_stmt, Reset> statement_;
  int bound_ = 0;
};

// For one thread at a time.
class Database {
 public:
  enum class Access { kRead, kWrite };

  explicit Database(const std::filesystem::path& file, Access access = Access::kWrite);

  void execute(const std::string& script);

  // Values only ever travel as parameters. The statement is a literal, and is prepared once.
  template <typename... Values>
  Rows query(const char* statement, const Values&... values) {
    Rows rows(prepared(statement));
    (rows.bind(values), ...);
    return rows;
  }

  template <typename... Values>
  void run(const char* statement, const Values&... values) {
    query(statement, values...).next();
  }

  int64_t integer(const char* statement);

  // Whether its name now leads to another file, or to none.
  bool has_moved() const;

  // Page by page. `goes_on` gets the share that is done; false if it stopped the copy.
  bool copy_to(Database& copy, const std::function<bool(double)>& goes_on);

 private:
  struct Release {
    void operator()(sqlite3* connection) const;
    void operator()(sqlite3_stmt* statement) const;
  };
  sqlite3_stmt* prepared(const char* statement);

  friend class Checkpointer;
  friend class Interruptible;
  friend class Transaction;
  std::unique_ptr<sqlite3, Release> connection_;
  std::map<const char*, std::unique_ptr<sqlite3_stmt, Release>> statements_;
};

// While this lives, a statement fails as soon as `goes_on` is false.
class Interruptible {
 public:
  Interruptible(Database& database, std::function<bool()> goes_on);
  Interruptible(const Interruptible&) = delete;
  ~Interruptible();

 private:
  Database& database_;
  std::function<bool()> goes_on_;
};

// Takes the place of SQLite's automatic checkpoints, which run inside a commit and keep their failures to themselves.
class Checkpointer {
 public:
  explicit Checkpointer(Database& database);
  Checkpointer(const Checkpointer&) = delete;
  ~Checkpointer();

  bool due() const;
  // Moves as much of the write-ahead log into the file as readers allow, and waits for none of them.
  void run();

 private:
  Database& database_;
  int logged_pages_ = 0;
};

// Rolls back unless it was committed.
class Transaction {
 public:
  explicit Transaction(Database& database);
  Transaction(const Transaction&) = delete;
  ~Transaction();

  void commit();

 private:
  Database& database_;
};

}  // namespace wold::sql
