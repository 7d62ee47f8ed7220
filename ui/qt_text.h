#pragma once

#include <string>

#include <QString>

#include "protocols/base/result.h"

namespace servodesk::ui {

inline QString qt(const std::string& text) {
    return QString::fromStdString(text);
}

/// Empty for a success.
template <class T>
QString reasonOf(const Result<T>& check) {
    return check ? QString() : qt(check.error().message);
}

/// The first that is not empty.
QString firstReason(std::initializer_list<QString> reasons);

/// For tooltips, which guess at markup: shows `text` literally, wrapped, with its line breaks.
QString plainToolTip(const QString& text);

}  // namespace servodesk::ui
