#include "ui/scope/panel/signal_drag.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QMouseEvent>

#include "ui/qt_text.h"
#include "ui/scope/scope_panel.h"
#include "ui/shell/actions.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

SignalDrag::SignalDrag(QAbstractItemView& table, Device& device, Selection selection)
    : QObject(&table), table_(table), device_(device), selection_(std::move(selection)) {
    table.viewport()->installEventFilter(this);
    const auto add = [this](const ActionSpec& spec, std::function<void()> run) {
        QAction* action = makeAction(&table_, spec, std::move(run));
        action->setShortcutContext(Qt::WidgetShortcut);
        table_.addAction(action);
    };
    add({"showInScope", tr("Show in the o&scilloscope"), "scope", {tr("Ctrl+Shift+O")}},
        [this] { send(selection_(), std::nullopt); });
    add({"showBitInScope", tr("Show a &bit in the oscilloscope…"), {}, {tr("Ctrl+Shift+B")}}, [this] {
        const std::vector<ParameterRef> selected = selection_();
        if (!selected.empty()) {
            send({selected.front()},
                 table_.viewport()->mapToGlobal(table_.visualRect(table_.currentIndex()).bottomLeft()));
        }
    });
}

ScopePanel* SignalDrag::panel() const {
    return dynamic_cast<ScopePanel*>(table_.window()->findChild<QWidget*>("scopePanel"));
}

bool SignalDrag::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* mouse = dynamic_cast<const QMouseEvent*>(event);
    if (event->type() == QEvent::Hide) {
        end();
    }
    if (mouse == nullptr) {
        return false;
    }
    const QPoint point = mouse->globalPosition().toPoint();
    if (event->type() == QEvent::MouseButtonPress) {
        end();
        if (mouse->button() == Qt::LeftButton && mouse->modifiers() == Qt::NoModifier && panel() != nullptr) {
            pressed_ = point;
        }
    } else if (event->type() == QEvent::MouseButtonRelease) {
        const std::vector<ParameterRef> dropped = dragged_;
        end();
        if (!dropped.empty() && isOnPanel(point)) {
            const bool hasNamedBits = dropped.size() == 1 && dropped.front()->isBitSet;
            send(dropped, hasNamedBits ? std::optional(point) : std::nullopt);
        }
    } else if (event->type() == QEvent::MouseMove && pressed_) {
        if (!tag_ && (point - *pressed_).manhattanLength() >= QApplication::startDragDistance()) {
            begin();
        }
        moveTo(point);
        return true;
    }
    return false;
}

void SignalDrag::begin() {
    dragged_ = selection_();
    if (dragged_.empty()) {
        return;
    }
    tag_ = plainLabel(
        dragged_.size() == 1 ? qt(dragged_.front()->fullLabel()) : tr("%1 signals").arg(dragged_.size()),
        Look::Note);
    tag_->setParent(&table_, Qt::ToolTip | Qt::WindowTransparentForInput);
    tag_->setMargin(kGap / 2);
}

void SignalDrag::moveTo(QPoint point) {
    if (!tag_) {
        return;
    }
    // Not at once: a hand that slips in a click must not rearrange the window.
    if (!panel()->isVisible() && (point - *pressed_).manhattanLength() >= 6 * kGap) {
        panel()->wantsShowing.notify();
    }
    table_.viewport()->setCursor(isOnPanel(point) ? Qt::DragCopyCursor : Qt::ClosedHandCursor);
    tag_->move(point + QPoint(2 * kGap, 2 * kGap));
    tag_->show();
}

void SignalDrag::end() {
    pressed_.reset();
    dragged_.clear();
    if (tag_) {
        delete tag_;
        table_.viewport()->unsetCursor();
    }
}

bool SignalDrag::isOnPanel(QPoint point) const {
    const ScopePanel* scope = panel();
    return scope != nullptr && scope->isVisible() && scope->rect().contains(scope->mapFromGlobal(point));
}

void SignalDrag::send(const std::vector<ParameterRef>& parameters, std::optional<QPoint> menuPoint) const {
    ScopePanel* scope = panel();
    if (scope == nullptr || parameters.empty()) {
        return;
    }
    if (menuPoint) {
        scope->offerBits(device_, parameters.front()->name, *menuPoint);
        return;
    }
    std::vector<std::string> names;
    names.reserve(parameters.size());
    for (const ParameterRef& parameter : parameters) {
        names.push_back(parameter->name);
    }
    scope->addSignals(device_, names);
}

}  // namespace servodesk::ui
