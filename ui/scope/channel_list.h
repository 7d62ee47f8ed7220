#pragma once

#include <functional>

#include <QCoreApplication>
#include <QTreeWidget>

#include "ui/scope/plot_content.h"

namespace servodesk {
class Acquisition;
}

namespace servodesk::ui {

struct ChannelRow {
    std::string name;
    QString label;
    QString unit;
    QString help;  ///< or why it is not available
    bool isAvailable = true;
    bool isChecked = false;

    bool operator==(const ChannelRow&) const = default;
};

/// The device's signals, and whatever else the acquisition samples.
std::vector<ChannelRow> channelRowsOf(const Acquisition& acquisition);
/// All checked.
std::vector<ChannelRow> channelRowsOf(const Capture& capture);

/// A check box, colour, value and unit for each channel. An item's Qt::UserRole is the channel's name.
class ChannelList : public QTreeWidget {
    Q_DECLARE_TR_FUNCTIONS(ChannelList)

public:
    enum Column { Label, Reading, Unit };

    explicit ChannelList(QWidget* parent = nullptr);

    /// Checked rows go to the top, where a low panel still shows them. A click moves none.
    void setRows(std::vector<ChannelRow> rows);
    /// Shows only the rows whose label or name has all these words.
    void setFilter(const QString& words);
    std::vector<std::string> checkedNames() const;
    /// The colours, and the values at `time` from the origin, or else the latest.
    void showValues(PlotContent content, std::optional<Nanoseconds> time);

    /// By the user.
    std::function<void(const std::string& name, bool isChecked)> toggled;

protected:
    void changeEvent(QEvent* event) override;

private:
    void noteCheck(const QTreeWidgetItem& item);
    void applyFilter();
    void updateValues();
    QString valueText(const std::string& name) const;

    std::vector<ChannelRow> rows_;
    QStringList words_;
    PlotContent content_;
    std::optional<Nanoseconds> time_;
};

}  // namespace servodesk::ui
