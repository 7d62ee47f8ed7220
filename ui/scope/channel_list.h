#pragma once

#include <functional>

#include <QCoreApplication>
#include <QTreeWidget>

#include "app/scope/session/scope_setup.h"
#include "ui/scope/plot_content.h"

namespace servodesk {
class Acquisition;
}

namespace servodesk::ui {

struct ChannelRow {
    std::string name;  ///< unique in the list
    QString label;
    QString unit;
    QString help;  ///< or why it is not available
    bool isAvailable = true;
    bool isChecked = false;
    SignalRef signal;
    std::string channel;          ///< its name in the shown capture; empty if that lacks it
    bool isOnlyCaptured = false;  ///< the next capture will not sample it

    bool operator==(const ChannelRow&) const = default;
};

/// The device's signals, and whatever else the acquisition samples.
std::vector<ChannelRow> channelRowsOf(const Acquisition& acquisition);
/// All checked.
std::vector<ChannelRow> channelRowsOf(const Capture& capture);

/// In any order and letter case.
bool hasAllWords(const QString& text, const QStringList& words);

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
    /// Null if there is none.
    const ChannelRow* row(const std::string& name) const;
    /// That shows the checked rows whole.
    int neededWidth() const;
    /// The colours, and the values at `time` from the origin, or else the latest.
    void showValues(PlotContent content, std::optional<Nanoseconds> time);

    /// By the user.
    std::function<void(const std::string& name, bool isChecked)> toggled;
    /// A number has become wider than any before it.
    std::function<void()> widened;

protected:
    void changeEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void noteCheck(const QTreeWidgetItem& item);
    void removeCurrent();
    void applyFilter();
    void updateValues();
    QString valueText(const std::string& name) const;

    std::vector<ChannelRow> rows_;
    QStringList words_;
    PlotContent content_;
    std::optional<Nanoseconds> time_;
};

}  // namespace servodesk::ui
