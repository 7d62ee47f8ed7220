#include "app/version.h"

namespace servodesk {

const char* programVersion() {
    return SERVODESK_VERSION;
}

}  // namespace servodesk
