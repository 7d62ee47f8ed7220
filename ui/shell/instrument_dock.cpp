#include "ui/shell/instrument_dock.h"

#include <QBoxLayout>
#include <QEvent>
#include <QMainWindow>
#include <QPainter>
#include <QScreen>
#include <QStackedWidget>
#include <QTabBar>
#include <QToolButton>

#include "app/device/workbench.h"
#include "ui/logs/journal_view.h"
#include "ui/logs/traffic_view.h"
#include "ui/scope/scope_panel.h"
#include "ui/theme/theme.h"
#include "ui/widgets/stop_button.h"

namespace servodesk::ui {
namespace {

QToolButton* titleButton(const char* name, const QString& iconName, const QString& tip) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setIcon(icon(iconName, &Colors::muted));
    button->setIconSize({14, 14});
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    return button;
}

}  // namespace

InstrumentDock::InstrumentDock(Workbench& workbench, QWidget* parent)
    : QDockWidget(tr("Oscilloscope"), parent),
      tabs_(new QTabBar),
      scope_(new ScopePanel(workbench.scheduler())),
      traffic_(new TrafficView(workbench.traffic(), workbench.scheduler())),
      enlarge_(titleButton("enlargeInstruments", "enlarge", tr("Enlarge or shrink (Shift+F6)"))) {
    setObjectName("instruments");
    setAllowedAreas(Qt::BottomDockWidgetArea);
    setAttribute(Qt::WA_ShowWithoutActivating);
    scope_->setObjectName("scopePanel");
    tabs_->setObjectName("instrumentTabs");

    auto* pages = new QStackedWidget;
    const std::initializer_list<std::pair<QString, QWidget*>> instruments{
        {tr("Oscilloscope"), scope_},
        {tr("Traffic log"), traffic_},
        {tr("Journal"), new JournalView(workbench.journal())}};
    for (const auto& [label, page] : instruments) {
        tabs_->addTab(label);
        pages->addWidget(page);
    }
    connect(tabs_, &QTabBar::currentChanged, pages, &QStackedWidget::setCurrentIndex);
    setWidget(pages);
    setTitleBarWidget(makeTitleBar());
}

QWidget* InstrumentDock::makeTitleBar() {
    enlarge_->setCheckable(true);
    enlarge_->setShortcut(tr("Shift+F6"));
    connect(enlarge_, &QToolButton::clicked, this, &InstrumentDock::setEnlarged);
    // Dragged out of the window or back, it has a new size anyway.
    connect(this, &QDockWidget::topLevelChanged, this, [this] {
        usualGeometry_ = {};
        setEnlarged(false);
    });
    QToolButton* detach = titleButton("floatInstruments", "detach", tr("Float or dock"));
    connect(detach, &QToolButton::clicked, this, [this] { toggleFloating(); });
    QToolButton* closeButton = titleButton("closeInstruments", "close", tr("Close"));
    connect(closeButton, &QToolButton::clicked, this, &QWidget::hide);

    auto* bar = new QFrame;
    bar->setObjectName("instrumentsTitle");
    // Afloat, it can cover the toolbar's.
    auto* stop = new StopButton(bar);
    stop->hide();
    connect(this, &QDockWidget::topLevelChanged, stop, &QWidget::setVisible);

    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(kGap, 0, kGap, 0);
    row->setSpacing(kGap / 2);
    row->addWidget(tabs_, 0, Qt::AlignBottom);
    row->addSpacing(2 * kGap);
    row->addWidget(scope_->statusLine(), 1);
    row->addSpacing(kGap);
    row->addWidget(stop);
    row->addWidget(enlarge_);
    row->addWidget(detach);
    row->addWidget(closeButton);
    return bar;
}

void InstrumentDock::setCovered(QMainWindow& area, QWidget& pages) {
    area_ = &area;
    covered_ = &pages;
    area.centralWidget()->installEventFilter(this);
    installEventFilter(this);
}

void InstrumentDock::setEnlarged(bool isEnlarged) {
    enlarge_->setChecked(isEnlarged);
    if (isEnlarged && usualGeometry_.isNull()) {
        area_->layout()->activate();  // it may have been shown only now
        usualGeometry_ = geometry();
        usualState_ = area_->saveState();
    }
    const bool covers = isEnlarged && !isFloating();
    // Qt would hand the keyboard to the next control, which may be one that enables an axis.
    if (covers && covered_->isAncestorOf(window()->focusWidget())) {
        tabs_->setFocus();
    }
    covered_->setVisible(!covers);
    if (isEnlarged) {
        isFloating() ? setGeometry(screen()->availableGeometry()) : fillArea();
    } else if (const QRect usual = std::exchange(usualGeometry_, {}); !usual.isNull()) {
        isFloating() ? setGeometry(usual) : area_->resizeDocks({this}, {usual.height()}, Qt::Vertical);
    }
}

void InstrumentDock::uncover() {
    if (covered_->isHidden()) {
        setEnlarged(false);
    }
}

void InstrumentDock::fillArea() {
    if (covered_->isHidden()) {
        area_->resizeDocks({this}, {area_->height()}, Qt::Vertical);
    }
}

QByteArray InstrumentDock::areaState() const {
    return usualGeometry_.isNull() ? area_->saveState() : usualState_;
}

bool InstrumentDock::eventFilter(QObject* watched, QEvent* event) {
    if (watched == this) {
        if (event->type() == QEvent::HideToParent) {
            uncover();
        }
    } else if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize) {
        // A banner has come or gone, or the window has grown.
        QMetaObject::invokeMethod(this, &InstrumentDock::fillArea, Qt::QueuedConnection);
    }
    return false;
}

void InstrumentDock::toggleFloating() {
    setEnlarged(false);
    setFloating(!isFloating());
    if (isFloating()) {
        // Left where it was, it would hide the banners, which move down into its place.
        constexpr int kBannerRoom = 140;
        const QWidget& area = *parentWidget();
        resize(area.width() * 3 / 4, area.height() * 7 / 10);
        move(area.mapToGlobal(
            QPoint(area.width() - width() - 2 * kGap, area.height() - height() - kBannerRoom)));
    }
}

void InstrumentDock::paintEvent(QPaintEvent* /*event*/) {
    // With a title bar of its own, a floating dock gets no frame from Qt or from the desktop.
    if (isFloating()) {
        QPainter painter(this);
        painter.setPen(colors().muted);
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void InstrumentDock::showTab(Tab tab) {
    tabs_->setCurrentIndex(static_cast<int>(tab));
    show();
    raise();
}

bool InstrumentDock::isShowing(Tab tab) const {
    return !isHidden() && tabs_->currentIndex() == static_cast<int>(tab);
}

}  // namespace servodesk::ui
