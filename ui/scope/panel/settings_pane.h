#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "ui/scope/plot_content.h"

class QCheckBox;
class QLabel;
class QLineEdit;
class QTreeWidget;

namespace servodesk::ui {

/// The drives' parameters at the time of a capture, with a column for each overlay.
class SettingsPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SettingsPane)

public:
    SettingsPane();

    void showSettings(std::shared_ptr<const Capture> capture, std::vector<PlotOverlay> overlays);

private:
    void fill();
    QString summary(std::size_t differing, std::size_t unknown) const;

    QLineEdit* search_;
    QCheckBox* onlyDifferences_;
    QTreeWidget* table_;
    QLabel* summary_;
    std::shared_ptr<const Capture> capture_;
    std::vector<PlotOverlay> overlays_;
    /// Each column's title and settings. A capture's own change in place as the drive answers.
    std::vector<std::pair<QString, std::vector<CaptureSetting>>> filledFrom_;
};

}  // namespace servodesk::ui
