#pragma once

#include "protocols/base/signal.h"
#include "ui/scope/analysis/analysis_page.h"

class QStackedWidget;
class QTimer;

namespace servodesk::ui {

class ScopeView;

/// Measurements, the spectrum and XY plots of what a view shows. Only the tab in sight calculates.
class AnalysisPane : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(AnalysisPane)

public:
    explicit AnalysisPane(ScopeView& view, QWidget* parent = nullptr);

protected:
    /// Whatever changes in the view makes it paint.
    bool eventFilter(QObject* watched, QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void followSoon();
    void follow();

    ScopeView* view_;
    QStackedWidget* pages_;
    QTimer* timer_;
    Subscription cursorsChanged_;
    QString subject_;   ///< the tab, the channels and the cursors that were last analysed
    QString extent_;    ///< and their range and samples
    PlotContent held_;  ///< so that no other capture takes the address of one in `extent_`
};

}  // namespace servodesk::ui
