#include "ui/tuning/response/loop_plots.h"

#include <QBoxLayout>
#include <QTabBar>

#include "ui/charts/chart_view.h"
#include "ui/fields/controls.h"

namespace servodesk::ui {

LoopPlots::LoopPlots(const QString& prefix, std::vector<LoopView> views)
    : views_(std::move(views)), tabs_(new QTabBar), charts_{new ChartView, new ChartView, new ChartView} {
    setLook(this, Look::Card);
    tabs_->setObjectName(prefix + "Views");
    tabs_->setExpanding(false);
    for (const LoopView view : views_) {
        tabs_->addTab(titleOf(view));
    }
    connect(tabs_, &QTabBar::currentChanged, this, [this] { redraw(); });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(kGap / 2, 1, kGap / 2, kGap / 2);
    column->setSpacing(2);
    column->addWidget(tabs_);
    const std::array names{"Magnitude", "Phase", "Coherence"};
    const std::array captions{tr("Magnitude or Nyquist plot"), tr("Phase"), tr("Coherence")};
    const std::array heights{9, 6, 4};
    for (std::size_t index = 0; index < charts_.size(); ++index) {
        ChartView* chart = charts_.at(index);
        chart->setObjectName(prefix + names.at(index));
        chart->setAccessibleName(captions.at(index));
        chart->zoomed = [this, chart] {
            for (ChartView* other : charts_) {
                if (other != chart && !other->isHidden()) {
                    other->followXOf(*chart);
                }
            }
        };
        column->addWidget(chart, heights.at(index));
    }
    redraw();
}

void LoopPlots::showPicture(LoopPicture picture) {
    picture_ = std::move(picture);
    message_.clear();
    redraw();
}

void LoopPlots::showMessage(const QString& text) {
    picture_ = {};
    message_ = text;
    redraw();
}

void LoopPlots::redraw() {
    const auto [magnitude, phase, coherence] = charts_;
    const LoopView view = views_.at(static_cast<std::size_t>(tabs_->currentIndex()));
    const QString obstacle = view == LoopView::Plant ? QString() : picture_.whyNoLoop;
    const bool isEmpty = picture_.traces.empty() || !obstacle.isEmpty();
    const bool isBode = !isEmpty && view != LoopView::Nyquist;
    if (isEmpty) {
        magnitude->showMessage(message_ + obstacle);
    } else if (isBode) {
        magnitude->setChart(magnitudeChart(picture_, view));
        phase->setChart(phaseChart(picture_, view));
        coherence->setChart(coherenceChart(picture_));
        // Another view drops the zoom of the magnitude alone.
        phase->followXOf(*magnitude);
        coherence->followXOf(*magnitude);
    } else {
        magnitude->setChart(nyquistChart(picture_));
    }
    phase->setVisible(isBode);
    coherence->setVisible(isBode && !coherence->chart().curves.empty());
}

QComboBox* makeLoopChoice(const QString& objectName, std::function<void()> chosen) {
    auto* choice = new DeliberateCombo;
    choice->setObjectName(objectName);
    choice->setAccessibleName(LoopPlots::tr("Loop"));
    choice->addItems({LoopPlots::tr("Speed loop"), LoopPlots::tr("Position loop")});
    QObject::connect(choice, &QComboBox::currentIndexChanged, choice, std::move(chosen));
    return choice;
}

tuning::Loop chosenLoop(const QComboBox& choice) {
    return choice.currentIndex() == 0 ? tuning::Loop::Speed : tuning::Loop::Position;
}

}  // namespace servodesk::ui
