#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "ui/scope/plot_content.h"

class QBoxLayout;
class QLabel;
class QToolButton;

namespace servodesk::ui {

/// A channel as the capture or one of its overlays has it.
struct AnalysedTrace {
    Trace trace;  ///< a snapshot
    Nanoseconds origin{0};
    QString title;    ///< of its capture
    int overlay = 0;  ///< from 1; 0 for the capture itself
};

/// What the plot shows.
struct AnalysisInput {
    PlotContent content;
    Cursors cursors;
    TimeRange range;  ///< between the cursors, or else in view; from the origin

    /// The capture's first, then those of the overlays that have it.
    std::vector<AnalysedTrace> tracesOf(const Channel& channel) const;
    QString rangeText() const;
};

/// One tab of the analysis: a body, a line below it, and tools that go beside the tabs.
class AnalysisPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(AnalysisPage)

public:
    QWidget* tools() const { return tools_; }
    /// `hasOnlyGrown` lets a calculation that is under way finish first.
    void setInput(AnalysisInput input, bool hasOnlyGrown);

protected:
    AnalysisPage(const char* name, QWidget* body);

    virtual void recalculate(bool hasOnlyGrown) = 0;
    const AnalysisInput& input() const { return input_; }
    void addTool(QWidget* tool, int stretch = 0);
    QToolButton* addButton(const QString& name, const QString& iconName, const QString& tip);
    void showStatus(const QString& text, bool isWarning = false);

private:
    AnalysisInput input_;
    QWidget* tools_;
    QBoxLayout* toolRow_;
    QLabel* status_;
};

}  // namespace servodesk::ui
