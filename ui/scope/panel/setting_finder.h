#pragma once

#include <map>

#include "app/scope/capture.h"

namespace servodesk::ui {

bool hasSettingsOfOneDevice(const Capture& capture);

/// The same parameter in another capture. Device names count only where a capture has several.
class SettingFinder {
public:
    SettingFinder(const Capture& shown, const Capture& other);

    /// Null if the other capture lacks it.
    const CaptureSetting* counterpartOf(const CaptureSetting& setting) const;
    /// Both captures have it, and it was read for both.
    bool canCompare(const CaptureSetting& setting) const;
    bool differs(const CaptureSetting& setting) const;

private:
    bool ignoresSource_;
    std::map<std::pair<std::string, std::string>, const CaptureSetting*> others_;
};

}  // namespace servodesk::ui
