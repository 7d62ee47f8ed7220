#include "ui/cia402/state_diagram.h"

#include <algorithm>

#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"
#include "ui/widgets/arrows.h"

namespace servodesk::ui {
namespace {

using cia402::Command;
using cia402::State;

/// All places below are in a drawing of this size, which is stretched to the widget's.
constexpr QSizeF kDiagramSize(680, 250);

struct StateBox {
    State state;
    QRectF rectangle;
};

struct Transition {
    const char* name;
    Command command;
    /// The first is where the arrow starts; the command leads to the same state from the others.
    std::vector<State> from;
    QPolygonF arrow;
    QPointF button;
};

const std::vector<StateBox>& stateBoxes() {
    static const std::vector<StateBox> boxes{{State::NotReady, {1, 1, 152, 26}},
                                             {State::SwitchOnDisabled, {195, 1, 250, 26}},
                                             {State::ReadyToSwitchOn, {195, 75, 250, 26}},
                                             {State::SwitchedOn, {195, 149, 250, 26}},
                                             {State::OperationEnabled, {195, 223, 250, 26}},
                                             {State::QuickStopActive, {1, 149, 152, 26}},
                                             {State::Fault, {527, 75, 152, 26}},
                                             {State::FaultReaction, {527, 149, 152, 26}}};
    return boxes;
}

const std::vector<Transition>& transitions() {
    const auto down = [](double y) { return pathThrough({{252, y}, {252, y + 48}}); };
    const auto up = [](double y) { return pathThrough({{388, y + 48}, {388, y}}); };
    static const std::vector<Transition> all{
        {"go_ready", Command::Shutdown, {State::SwitchOnDisabled}, down(27), {252, 47}},
        {"go_switch_on", Command::SwitchOn, {State::ReadyToSwitchOn}, down(101), {252, 121}},
        {"go_enable_operation",
         Command::EnableOperation,
         {State::SwitchedOn, State::QuickStopActive},
         down(175),
         {252, 195}},
        {"go_disable_operation", Command::DisableOperation, {State::OperationEnabled}, up(175), {388, 203}},
        {"go_shutdown", Command::Shutdown, {State::SwitchedOn, State::OperationEnabled}, up(101), {388, 129}},
        {"go_disable_voltage",
         Command::DisableVoltage,
         {State::ReadyToSwitchOn, State::SwitchedOn, State::OperationEnabled},
         up(27),
         {388, 55}},
        {"go_quick_stop",
         Command::QuickStop,
         {State::OperationEnabled},
         pathThrough({{195, 236}, {77, 236}, {77, 175}}),
         {77, 208}},
        {"go_end_quick_stop",
         Command::DisableVoltage,
         {State::QuickStopActive},
         pathThrough({{77, 149}, {77, 50}, {172, 50}, {172, 21}, {195, 21}}),
         {77, 100}},
        {"go_fault_reset",
         Command::FaultReset,
         {State::Fault},
         pathThrough({{603, 75}, {603, 14}, {445, 14}}),
         {603, 45}}};
    return all;
}

bool startsAt(const Transition& transition, std::optional<State> state) {
    return std::ranges::count(transition.from, state) > 0;
}

QColor colorOfState(State state) {
    if (isFaulty(state)) {
        return colors().danger;
    }
    if (state == State::QuickStopActive) {
        return colors().warning;
    }
    return state == State::OperationEnabled ? colors().good : colors().accent;
}

}  // namespace

StateDiagram::StateDiagram(std::function<void(Command)> chosen) {
    setObjectName("state_diagram");
    setAccessibleName(tr("State machine"));
    for (const Transition& transition : transitions()) {
        const Command command = transition.command;
        QPushButton* button = makePushButton(
            {.name = transition.name,
             .text = qt(nameOf(command)),
             .tip = tr("Sends controlword 0x%1.").arg(controlwordOf(command), 4, 16, QChar(u'0'))},
            [chosen, command] { chosen(command); });
        button->setParent(this);
        buttons_.push_back(button);
    }
}

void StateDiagram::showState(std::optional<State> state, const std::function<Result<>(Command)>& check) {
    state_ = state;
    setAccessibleDescription(state ? qt(nameOf(*state)) : QString());
    for (std::size_t index = 0; index < buttons_.size(); ++index) {
        const Transition& transition = transitions()[index];
        const QString elsewhere =
            startsAt(transition, state) ? QString() : tr("The drive is in another state.");
        setObstacle(buttons_[index], firstReason({reasonOf(check(transition.command)), elsewhere}));
    }
    update();
}

QSize StateDiagram::minimumSizeHint() const {
    return {650, 236};
}

QPointF StateDiagram::place(QPointF inDesign) const {
    const double usedHeight = std::min<double>(height(), 1.3 * kDiagramSize.height());
    return {inDesign.x() * width() / kDiagramSize.width(), inDesign.y() * usedHeight / kDiagramSize.height()};
}

void StateDiagram::resizeEvent(QResizeEvent* /*event*/) {
    for (std::size_t index = 0; index < buttons_.size(); ++index) {
        QRect rectangle(QPoint(), buttons_[index]->sizeHint());
        rectangle.moveCenter(place(transitions()[index].button).toPoint());
        buttons_[index]->setGeometry(rectangle);
    }
}

void StateDiagram::drawState(QPainter& painter, State state, const QRectF& inDesign) const {
    const bool isLit = state == state_;
    const QRectF box(place(inDesign.topLeft()), place(inDesign.bottomRight()));
    painter.setPen(isLit ? QPen(colorOfState(state), 2) : QPen(colors().border, 1));
    painter.setBrush(isLit ? tint(colorOfState(state)) : colors().window);
    painter.drawRoundedRect(box, box.height() / 2, box.height() / 2);
    QFont lettering = font();
    lettering.setWeight(isLit ? QFont::DemiBold : QFont::Normal);
    painter.setFont(lettering);
    painter.setPen(isLit ? colors().text : colors().muted);
    painter.drawText(box, Qt::AlignCenter, qt(nameOf(state)));
}

void StateDiagram::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto drawArrow = [&](QPolygonF arrow, bool isOpen) {
        for (QPointF& point : arrow) {
            point = place(point);
        }
        drawArrowPath(painter, arrow, isOpen ? colors().accent : colors().muted, isOpen ? 1.8 : 1);
    };
    for (std::size_t index = 0; index < buttons_.size(); ++index) {
        drawArrow(transitions()[index].arrow, startsAt(transitions()[index], state_));
        // A disabled button is transparent.
        painter.fillRect(buttons_[index]->geometry(), colors().surface);
    }
    // The drive takes these by itself.
    drawArrow(pathThrough({{153, 10}, {195, 10}}), false);
    drawArrow(pathThrough({{603, 149}, {603, 101}}), false);
    drawArrow(pathThrough({{603, 215}, {603, 175}}), false);
    painter.setPen(colors().muted);
    painter.drawText(QRectF(place({500, 218}), place({706, 250})), Qt::AlignHCenter,
                     tr("A fault, in any state"));
    for (const StateBox& box : stateBoxes()) {
        drawState(painter, box.state, box.rectangle);
    }
}

}  // namespace servodesk::ui
