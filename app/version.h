#pragma once

namespace servodesk {

const char* programVersion();

}  // namespace servodesk
