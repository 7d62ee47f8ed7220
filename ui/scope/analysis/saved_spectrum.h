#pragma once

#include "protocols/base/result.h"
#include "ui/charts/chart.h"

class QWidget;

/// A spectrum that was exported as CSV. It has no time axis, so it is no capture.
namespace servodesk::ui {

/// None if the file holds no spectrum. Any thread may call it.
std::optional<Result<Chart>> loadSpectrum(const std::string& path);
/// In a dialog of its own.
void showSavedSpectrum(QWidget* parent, const QString& title, Chart chart);

}  // namespace servodesk::ui
