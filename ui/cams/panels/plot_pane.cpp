#include "ui/cams/panels/plot_pane.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

#include "ui/cams/panels/figure_lines.h"
#include "ui/cams/panels/figure_strip.h"
#include "ui/cams/plots/cam_plots.h"
#include "ui/cams/plots/path_view.h"
#include "ui/fields/controls.h"

namespace servodesk::ui {

PlotPane::PlotPane(CamDocument& document, QWidget* invitation)
    : document_(document),
      invitation_(invitation),
      tabs_(new QTabBar),
      pages_(new QStackedWidget),
      plots_(new CamPlots),
      path_(new PathView),
      omissions_(new Remark),
      figures_(new FigureStrip(document)) {
    setLook(this, Look::Card);
    path_->setObjectName("camPath");
    path_->setAccessibleName(tr("The path of the arcs"));
    for (QWidget* page : std::initializer_list<QWidget*>{plots_, path_, invitation}) {
        pages_->addWidget(page);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2, 2, 2, 2);
    column->setSpacing(0);
    column->addLayout(makeHead());
    column->addWidget(pages_, 1);
    omissions_->setContentsMargins(kGap, 0, kGap, 2);
    column->addWidget(omissions_);
    column->addWidget(figures_);

    plots_->rowChosen = path_->rowChosen = [this](int row) { document_.setCurrentRow(row); };
    plots_->dragged = [this](const CamDrag& moved) { drag(moved); };
    path_->dragged = [this](const ArcDrag& moved) { dragArc(moved); };
    plots_->dragEnded = path_->dragEnded = [this](bool isKept) { endDrag(isKept); };
    subscriptions_ = {document.changed.connect([this] { refresh(); }),
                      document.rowChanged.connect([this] { showCurrentRow(); })};
    refresh();
    showCurrentRow();
}

void PlotPane::showCurrentRow() {
    plots_->setCurrentRow(document_.currentRow());
    path_->setCurrentRow(document_.currentRow());
}

QLayout* PlotPane::makeHead() {
    tabs_->setObjectName("camPlotTabs");
    tabs_->setUsesScrollButtons(false);
    tabs_->setExpanding(false);
    tabs_->addTab(tr("Curves"));
    tabs_->addTab(tr("XY path"));
    connect(tabs_, &QTabBar::currentChanged, this, [this] { refresh(); });
    auto* row = new QHBoxLayout;
    row->setContentsMargins(kGap / 2, 2, kGap / 2, 2);
    row->setSpacing(2);
    row->addWidget(tabs_);
    row->addStretch();
    const auto addButton = [row](const char* name, const QString& text, const QString& tip) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setText(text);
        button->setToolTip(tip);
        button->setAccessibleName(tip);
        row->addWidget(button);
        return button;
    };
    const std::array lanes{addButton("showCamSpeed", tr("v"), tr("Show the speed")),
                           addButton("showCamAcceleration", tr("a"), tr("Show the acceleration")),
                           addButton("showCamJerk", tr("j"), tr("Show the jerk"))};
    for (std::size_t index = 0; index < lanes.size(); ++index) {
        lanes[index]->setCheckable(true);
        lanes[index]->setChecked(true);
        lanes[index]->setMinimumWidth(3 * kGap);
        connect(lanes[index], &QToolButton::toggled, this, [this, index](bool isShown) {
            view_.showsDerivative[index] = isShown;
            refresh();
        });
    }
    auto* basis = new QComboBox;
    basis->setObjectName("camBasis");
    basis->setAccessibleName(tr("What the curves are drawn over"));
    basis->addItems({tr("At line speed"), tr("In time"), tr("Per master unit")});
    connect(basis, &QComboBox::currentIndexChanged, this, [this](int index) {
        view_.basis = static_cast<CamView::Basis>(index);
        refresh();
    });
    row->addSpacing(kGap / 2);
    row->addWidget(basis);
    QToolButton* fit = addButton("fitCam", {}, tr("Show all of it (Home, or a double click)"));
    fit->setIcon(icon("zoom-fit"));
    connect(fit, &QToolButton::clicked, this, [this] {
        plots_->fit();
        path_->fit();
    });
    return row;
}

void PlotPane::refresh() {
    const cams::CamDesign& design = document_.design();
    const cams::Review& review = document_.review();
    if (const bool hasPath = !review.curves.path.empty();
        hasPath != tabs_->isTabVisible(1) && !document_.isPreviewing()) {
        const QSignalBlocker quiet(tabs_);
        tabs_->setTabVisible(1, hasPath);
        tabs_->setCurrentIndex(hasPath ? 1 : 0);
    }
    CamDiagram diagram = diagramOf(design, review, view_);
    addHandles(diagram, design, review, view_);
    plots_->setDiagram(std::move(diagram),
                       tr("The curves appear with the first row that takes master travel."));
    if (std::exchange(shownCam_, document_.shownIndex()) != document_.shownIndex()) {
        plots_->fit();
        path_->fit();
    }
    if (tabs_->currentIndex() == 1) {
        path_->setPath(pathChartOf(design, review), arcHandlesOf(design, review));
    }
    pages_->setCurrentIndex(document_.cam().isBlank() ? pages_->indexOf(invitation_) : tabs_->currentIndex());
    if (!document_.isPreviewing()) {
        omissions_->say(omissionsOf(review.curves), Look::Muted);
    }
    figures_->update();
    showActual();
}

void PlotPane::setActual(std::optional<XyPoint> marker, std::vector<XyPoint> path) {
    marker_ = marker;
    actual_ = std::move(path);
    showActual();
}

void PlotPane::showActual() {
    const double xScale = view_.xScale(document_.design());
    std::vector<XyPoint> path = actual_;
    for (XyPoint& point : path) {
        point.x *= xScale;
    }
    plots_->setActual(marker_ ? std::optional(XyPoint{marker_->x * xScale, marker_->y}) : std::nullopt,
                      std::move(path));
}

void PlotPane::drag(const CamDrag& drag) {
    if (!beforeDrag_) {
        beforeDrag_ = document_.review();
    }
    if (drag.handle.span < beforeDrag_->curves.spans.size()) {
        draggedRow_ = beforeDrag_->curves.spans[drag.handle.span].row;
        document_.preview(draggedDesign(document_.cam().design, *beforeDrag_, view_, drag));
    }
}

void PlotPane::dragArc(const ArcDrag& drag) {
    draggedRow_ = drag.handle.row;
    if (std::optional<cams::CamDesign> design = draggedArc(document_.cam().design, drag)) {
        document_.preview(std::move(*design));
    }
}

void PlotPane::endDrag(bool isKept) {
    beforeDrag_.reset();
    if (isKept) {
        const QString label = document_.design().gear ? tr("Drag segment %1") : tr("Drag sector %1");
        document_.edit(label.arg(draggedRow_), document_.design());
    } else {
        document_.dropPreview();
    }
}

}  // namespace servodesk::ui
