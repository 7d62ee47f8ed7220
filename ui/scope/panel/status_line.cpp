#include "ui/scope/panel/status_line.h"

#include <QHBoxLayout>
#include <QPainter>
#include <QProgressBar>
#include <QToolButton>

#include "ui/qt_text.h"
#include "ui/scope/panel/scope_toolbar.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {
namespace {

/// Gives way where there is too little room.
class ScopeStatusLabel : public QLabel {
public:
    ScopeStatusLabel(const char* name, QColor Colors::* color, Qt::Alignment alignment) : color_(color) {
        setObjectName(name);
        setTextFormat(Qt::PlainText);
        setAlignment(alignment | Qt::AlignVCenter);
    }

    QSize sizeHint() const override { return QLabel::sizeHint() + QSize(2, 0); }
    QSize minimumSizeHint() const override { return {0, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(colors().*color_);
        painter.drawText(rect(), static_cast<int>(alignment()),
                         fontMetrics().elidedText(text(), Qt::ElideRight, width()));
    }

private:
    QColor Colors::* color_;
};

}  // namespace

ScopeStatusLine::ScopeStatusLine()
    : lamp_(new Lamp),
      state_(new ScopeStatusLabel("scopeState", &Colors::text, Qt::AlignLeft)),
      activity_(new ScopeStatusLabel("scopeActivity", &Colors::text, Qt::AlignLeft)),
      progress_(new QProgressBar),
      cancel_(makeScopeButton("scopeCancel", "close", tr("Cancel"), tr("Give this up"))),
      capture_(new ScopeStatusLabel("scopeStatus", &Colors::muted, Qt::AlignRight)),
      simulated_(plainLabel(tr("Simulated"), Look::Warning)) {
    progress_->setObjectName("scopeProgress");
    progress_->setTextVisible(false);
    progress_->setFixedSize(10 * kGap, kGap);
    cancel_->setToolButtonStyle(Qt::ToolButtonTextOnly);
    connect(cancel_, &QToolButton::clicked, this, [this] { cancelled(); });
    capture_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    simulated_->setObjectName("scopeSimulated");
    simulated_->setToolTip(tr("These samples come from a simulated drive."));

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(kGap);
    for (QWidget* widget : std::initializer_list<QWidget*>{lamp_, state_, activity_, progress_, cancel_}) {
        row->addWidget(widget);
    }
    row->addWidget(capture_, 1);
    row->addWidget(simulated_);
    setFixedHeight(cancel_->sizeHint().height());
}

void ScopeStatusLine::showState(Lamp::State lamp, const QString& text) {
    lamp_->setState(lamp);
    lamp_->setVisible(!text.isEmpty());
    state_->setText(text);
    state_->setToolTip(plainToolTip(text));
}

void ScopeStatusLine::showProgress(const QString& activity, double share) {
    constexpr int kSteps = 100;
    for (QWidget* widget : std::initializer_list<QWidget*>{activity_, progress_, cancel_}) {
        widget->setVisible(!activity.isEmpty());
    }
    activity_->setText(activity);
    progress_->setMaximum(share < 0 ? 0 : kSteps);
    progress_->setValue(qRound(std::max(share, 0.0) * kSteps));
}

void ScopeStatusLine::showCapture(const QString& text, const QString& details, bool isSimulated) {
    capture_->setText(text);
    capture_->setToolTip(plainToolTip((text + u'\n' + details).trimmed()));
    simulated_->setVisible(isSimulated);
}

}  // namespace servodesk::ui
