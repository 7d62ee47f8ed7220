#pragma once

#include <memory>

#include "app/scope/capture.h"
#include "app/scope/store/random_access_file.h"

namespace servodesk {

/// Of either version. The traces keep the file open. Errors do not name it.
Result<Capture> readCapture(const std::shared_ptr<const RandomAccessFile>& file);

}  // namespace servodesk
