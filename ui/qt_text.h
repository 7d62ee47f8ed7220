#pragma once

#include <string>

#include <QString>

namespace servodesk::ui {

inline QString qt(const std::string& text) {
    return QString::fromStdString(text);
}

/// For tooltips, which guess at markup: shows `text` literally, wrapped, with its line breaks.
QString plainToolTip(const QString& text);

}  // namespace servodesk::ui
