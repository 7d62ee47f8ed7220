#pragma once

#include <atomic>

#include "ui/charts/chart_view.h"
#include "ui/scope/analysis/analysis_page.h"

class QComboBox;
class QMenu;

namespace servodesk::ui {

/// A page whose chart is calculated on another thread.
class ChartPage : public AnalysisPage {
    Q_DECLARE_TR_FUNCTIONS(ChartPage)

public:
    ~ChartPage() override;

protected:
    struct Outcome {
        Chart chart;  ///< without curves if `status` says why there is none
        QString status;
        QString warning;
        std::function<std::string()> table;  ///< as CSV, if it has one
    };
    using Work = std::function<Outcome(const IsCancelled&)>;

    explicit ChartPage(const char* name);

    ChartView& view() const { return *view_; }
    /// Called on the window's thread. The work runs on another, so it may hold only snapshots.
    virtual Work prepare() = 0;
    virtual void offerOptions(QMenu& menu) = 0;
    void recalculate(bool hasOnlyGrown) override;

    /// Lists the shown channels. Until the user picks one, it is on the one at `usualIndex`.
    QComboBox* addChannelBox(const QString& name, const QString& tip, int usualIndex);
    /// After the boxes.
    void addButtons();
    /// Null if no channel is shown.
    const Channel* channelIn(QComboBox& box) const;
    void addSwitch(QMenu& menu, const QString& text, bool& value);
    template <class T>
    void addChoices(QMenu& menu, const QString& title, T& value,
                    const std::vector<std::pair<QString, T>>& choices) {
        QMenu& list = addSubmenu(menu, title);
        for (const auto& choice : choices) {
            addChoice(list, choice.first, value == choice.second,
                      [&value, chosen = choice.second] { value = chosen; });
        }
    }

private:
    ChartPage(const char* name, ChartView* view);

    static QMenu& addSubmenu(QMenu& menu, const QString& title);
    void addChoice(QMenu& menu, const QString& text, bool isChosen, const std::function<void()>& choose);
    void start();
    void present(const Outcome& outcome, const QStringList& heading);
    void offerExports(QMenu& menu);
    void askToWrite(const QString& filter, const std::function<Result<>(const std::string&)>& write);

    ChartView* view_;
    std::function<std::string()> table_;
    std::shared_ptr<std::atomic<bool>> cancelled_;  ///< of the work under way, if any
    bool isOutdated_ = false;
};

}  // namespace servodesk::ui
