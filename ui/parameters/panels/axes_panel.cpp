#include "ui/parameters/panels/axes_panel.h"

#include <QBoxLayout>
#include <QScrollBar>

#include "ui/parameters/panels/axis_card.h"
#include "ui/parameters/parameter_memory.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

AxesPanel::AxesPanel(MachineAxis& axis, QString emptyHint) : axis_(axis), emptyHint_(std::move(emptyHint)) {
    setObjectName("axesPanel");
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(28 * kGap);
    subscriptions_ = {axis.device()->dictionaryChanged.connect([this] { rebuildSoon(); }),
                      axis.changed.connect([this] {
                          if (axis_.allControls().size() != axisCount_) {
                              rebuildSoon();
                          }
                      }),
                      ParameterMemory::instance().changed.connect([this] { rebuildSoon(); })};
    rebuild();
}

std::vector<std::string> AxesPanel::watchedOn(std::size_t number) const {
    const Device& device = *axis_.device();
    std::vector<std::string> names;
    for (const QString& name : ParameterMemory::instance().names(device, ParameterMemory::List::Watched)) {
        // What is the whole drive's has no twin, so it is on the first card alone.
        if (const ParameterRef parameter = device.dictionary().find(nameOnAxis(name.toStdString(), number))) {
            names.push_back(parameter->name);
        }
    }
    return names;
}

/// Later, because a card's own button may be the cause.
void AxesPanel::rebuildSoon() {
    if (!std::exchange(isRebuildDue_, true)) {
        QMetaObject::invokeMethod(this, [this] { rebuild(); }, Qt::QueuedConnection);
    }
}

void AxesPanel::rebuild() {
    isRebuildDue_ = false;
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins({});
    column->setSpacing(kGap - 2);
    axisCount_ = axis_.allControls().size();
    for (std::size_t number = std::min<std::size_t>(axisCount_, 1); number <= axisCount_; ++number) {
        column->addWidget(new AxisCard(axis_, number, watchedOn(number)));
    }
    if (watchedOn(1).empty()) {
        column->addWidget(wrappedLabel(emptyHint_, Look::Muted));
    }
    column->addStretch();
    const int scrolled = verticalScrollBar()->value();
    setWidget(content);
    verticalScrollBar()->setValue(scrolled);
}

}  // namespace servodesk::ui
