#include "ui/scope/analysis/analysis_page.h"

#include <QBoxLayout>
#include <QToolButton>

#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

std::vector<AnalysedTrace> AnalysisInput::tracesOf(const Channel& channel) const {
    std::vector<AnalysedTrace> traces{{channel.trace, content.capture->origin, qt(Text::tr("This capture"))}};
    int number = 0;
    for (const PlotOverlay& overlay : content.allOverlays()) {
        ++number;
        if (const Channel* counterpart = findCounterpart(*overlay.capture, channel)) {
            traces.push_back({counterpart->trace, overlay.capture->origin, overlay.title, number});
        }
    }
    return traces;
}

QString AnalysisInput::rangeText() const {
    const Text text =
        cursors.between() ? Text::tr("Between the cursors, %1 to %2") : Text::tr("In view, %1 to %2");
    return qt(text.arg(formatInstant(range.from, range).toStdString(),
                       formatInstant(range.to, range).toStdString()));
}

AnalysisPage::AnalysisPage(const char* name, QWidget* body)
    : tools_(new QWidget(this)), toolRow_(new QHBoxLayout(tools_)), status_(wrappedLabel({}, Look::Muted)) {
    setObjectName(name);
    status_->setObjectName(objectName() + "Status");
    status_->setAlignment(Qt::AlignTop);
    status_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    toolRow_->setContentsMargins({});
    toolRow_->setSpacing(kGap / 4);
    toolRow_->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(kGap / 4);
    column->addWidget(body, 1);
    column->addWidget(status_);
}

void AnalysisPage::setInput(AnalysisInput input, bool hasOnlyGrown) {
    input_ = std::move(input);
    recalculate(hasOnlyGrown);
}

void AnalysisPage::addTool(QWidget* tool, int stretch) {
    toolRow_->addWidget(tool, stretch);
}

QToolButton* AnalysisPage::addButton(const QString& name, const QString& iconName, const QString& tip) {
    auto* button = new QToolButton;
    button->setObjectName(objectName() + name);
    button->setIcon(icon(iconName));
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    button->setAutoRaise(true);
    addTool(button);
    return button;
}

void AnalysisPage::showStatus(const QString& text, bool isWarning) {
    if (text != status_->text()) {
        status_->setText(text);
        setLook(status_, isWarning ? Look::Warning : Look::Muted);
    }
}

}  // namespace servodesk::ui
