#pragma once

#include <QCoreApplication>
#include <QFrame>

#include "ui/cams/cam_document.h"
#include "ui/cams/plots/design_diagram.h"

class QStackedWidget;
class QTabBar;

namespace servodesk::ui {

class CamPlots;
class FigureStrip;
class PathView;
class Remark;

/// The document's curves or its XY path, above its main figures. A drag is one step of undo.
class PlotPane : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(PlotPane)

public:
    /// `invitation` stands in for the curves of a blank cam.
    PlotPane(CamDocument& document, QWidget* invitation);

    const CamView& view() const { return view_; }
    /// In the coordinates of the review's curves.
    void setActual(std::optional<XyPoint> marker, std::vector<XyPoint> path);

private:
    QLayout* makeHead();
    void refresh();
    void showCurrentRow();
    void showActual();
    void drag(const CamDrag& drag);
    void dragArc(const ArcDrag& drag);
    void endDrag(bool isKept);

    CamDocument& document_;
    CamView view_;
    QWidget* invitation_;
    QTabBar* tabs_;
    QStackedWidget* pages_;
    CamPlots* plots_;
    PathView* path_;
    Remark* omissions_;
    FigureStrip* figures_;
    std::optional<cams::Review> beforeDrag_;
    int draggedRow_ = 0;
    std::size_t shownCam_ = 0;
    std::optional<XyPoint> marker_;
    std::vector<XyPoint> actual_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
