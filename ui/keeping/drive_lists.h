#pragma once

#include "protocols/base/result.h"

class QWidget;

namespace servodesk {
class MachineAxis;
}

/// Address maps and register lists, which mean something only to a drive.
namespace servodesk::ui {

/// By its headings.
bool isDriveList(const std::string& path);
/// Asks, since it decides where writes go. `axis` may be null.
Result<> offerDriveList(QWidget* parent, MachineAxis* axis, const std::string& path);

}  // namespace servodesk::ui
