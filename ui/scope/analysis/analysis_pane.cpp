#include "ui/scope/analysis/analysis_pane.h"

#include <QBoxLayout>
#include <QEvent>
#include <QStackedWidget>
#include <QTabBar>
#include <QTimer>

#include "ui/qt_text.h"
#include "ui/scope/analysis/measure_page.h"
#include "ui/scope/analysis/spectrum_page.h"
#include "ui/scope/analysis/xy_page.h"
#include "ui/scope/scope_view.h"

namespace servodesk::ui {
namespace {

QString stateOfSamples(const Capture* capture) {
    QString state = QString::number(reinterpret_cast<quintptr>(capture));
    if (capture != nullptr) {
        state += u'@' + QString::number(capture->origin.count());
        for (const Channel& channel : capture->channels) {
            state += u' ' + QString::number(channel.trace.droppedCount()) + u'+' +
                     QString::number(channel.trace.size());
        }
    }
    return state;
}

}  // namespace

AnalysisPane::AnalysisPane(ScopeView& view, QWidget* parent)
    : QWidget(parent), view_(&view), pages_(new QStackedWidget), timer_(new QTimer(this)) {
    setObjectName("analysisPane");
    auto* tabs = new QTabBar;
    tabs->setObjectName("analysisTabs");
    tabs->setUsesScrollButtons(false);
    auto* top = new QHBoxLayout;
    top->addWidget(tabs);
    for (const auto& [title, page] : std::initializer_list<std::pair<QString, AnalysisPage*>>{
             {tr("Measure"), new MeasurePage}, {tr("Spectrum"), new SpectrumPage}, {tr("XY"), new XyPage}}) {
        const int index = tabs->addTab(title);
        pages_->addWidget(page);
        top->addWidget(page->tools(), 1);
        page->tools()->setVisible(index == 0);
        connect(tabs, &QTabBar::currentChanged, page->tools(),
                [tools = page->tools(), index](int current) { tools->setVisible(current == index); });
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(kGap / 4);
    column->addLayout(top);
    column->addWidget(pages_, 1);

    connect(tabs, &QTabBar::currentChanged, this, [this](int index) {
        pages_->setCurrentIndex(index);
        follow();
    });
    timer_->setSingleShot(true);
    connect(timer_, &QTimer::timeout, this, &AnalysisPane::follow);
    cursorsChanged_ = view.cursorsChanged.connect([this] { followSoon(); });
    view.installEventFilter(this);
}

bool AnalysisPane::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Paint) {
        followSoon();
    }
    return false;
}

void AnalysisPane::showEvent(QShowEvent* /*event*/) {
    follow();
}

void AnalysisPane::followSoon() {
    // Numbers that change more often than this cannot be read.
    constexpr int kGrowingIntervalMs = 200;
    if (isVisible() && !timer_->isActive()) {
        timer_->start(view_->content().isGrowing ? kGrowingIntervalMs : 0);
    }
}

void AnalysisPane::follow() {
    const PlotContent& content = view_->content();
    const Cursors& cursors = view_->cursors();
    const TimeRange range = cursors.between().value_or(view_->visibleRange());
    const auto timeText = [](std::optional<Nanoseconds> time) {
        return time ? QString::number(time->count()) : QString();
    };
    QStringList subject{QString::number(pages_->currentIndex()), timeText(cursors.a), timeText(cursors.b)};
    for (const Channel* channel : content.shownChannels()) {
        subject << qt(channel->name + '\n' + channel->unit + '\n' + channel->formula)
                << QString::number(content.colorIndexOf(channel->name).value_or(0));
    }
    QStringList extent{stateOfSamples(content.capture.get())};
    (content.isGrowing ? extent : subject) << timeText(range.from) << timeText(range.to);
    for (const PlotOverlay& overlay : content.allOverlays()) {
        subject << overlay.title;
        extent << stateOfSamples(overlay.capture.get());
    }
    const bool isSameSubject = std::exchange(subject_, subject.join(u'\n')) == subject.join(u'\n');
    const bool isSameExtent = std::exchange(extent_, extent.join(u'\n')) == extent.join(u'\n');
    if (!isSameSubject || !isSameExtent) {
        held_ = content;
        static_cast<AnalysisPage*>(pages_->currentWidget())
            ->setInput({content, cursors, range}, isSameSubject);
    }
}

}  // namespace servodesk::ui
