#pragma once

#include <functional>

#include <QCoreApplication>
#include <QDialog>

#include "protocols/base/result.h"
#include "ui/scope/plot_layout.h"

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QLineEdit;

namespace servodesk::ui {

/// Chooses the scale of each channel in a plot.
class ScalesDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ScalesDialog)

public:
    using Scales = std::map<std::string, ChannelScale>;

    /// `chosen` gets the scales of the channels that `layout` shows.
    ScalesDialog(const PlotContent& content, const PlotLayout& layout, std::function<void(Scales)> chosen,
                 QWidget* parent);
    /// Also offers each channel's lane, colour and visibility, and lists the hidden ones too.
    ScalesDialog(const PlotContent& content, const PlotLayout& layout, std::function<void(ViewSetup)> chosen,
                 QWidget* parent);

    void accept() override;

private:
    struct Row {
        std::string name;
        QString title;
        QComboBox* mode = nullptr;
        QLineEdit* low = nullptr;
        QLineEdit* high = nullptr;
        QComboBox* lane = nullptr;
        QComboBox* color = nullptr;
        QCheckBox* isShown = nullptr;
    };

    ScalesDialog(const PlotContent& content, const PlotLayout& layout, bool offersStyles,
                 std::function<void(ViewSetup)> chosen, QWidget* parent);
    void addRow(QGridLayout& grid, const Channel& channel, ChannelScale scale);
    void addStyle(QGridLayout& grid, const Channel& channel, ChannelStyle style, int laneCount);
    static Result<ChannelScale> read(const Row& row);

    std::vector<Row> rows_;
    QLabel* problem_;
    ViewSetup setup_;
    std::function<void(ViewSetup)> chosen_;
};

}  // namespace servodesk::ui
