#include "client/ui/key_label.hpp"

#include <utf8proc.h>

#include "client/gl/window.hpp"
#include "client/prefs/key_names.hpp"
#include "shared/base/text.hpp"

namespace wold::ui {

std::string key_label(int key) {
  const std::string typed = typed_by(key);
  utf8proc_int32_t letter = 0;
  utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(typed.c_str()), -1, &letter);
  // The top row has its digits printed on it even where they take Shift, as on AZERTY.
  if (letter <= ' ' || (key >= '0' && key <= '9')) return name_of_key(key);
  return to_utf8(utf8proc_toupper(letter));
}

}  // namespace wold::ui
