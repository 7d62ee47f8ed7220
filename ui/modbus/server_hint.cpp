#include "ui/modbus/server_hint.h"

#include "app/device/workbench.h"
#include "app/modbus/server_service.h"
#include "ui/fields/controls.h"
#include "ui/setup/card.h"

namespace servodesk::ui {

ModbusHint::ModbusHint(const MotionContext& context, const std::function<void()>& showPage)
    : CoreView(context), content_(new QWidget) {
    auto* link = new LinkButton(tr("Modbus is not listening"));
    link->setObjectName("modbusHint");
    connect(link, &LinkButton::clicked, this, showPage);
    content_->setLayout(rowOf({new IconLabel(icon("warning", &Colors::warning), 16), link}));
    setLayout(rowOf({content_}));
}

void ModbusHint::refresh() {
    using State = modbus::ServerService::State;
    const State state = machine().workbench().modbusServer().state();
    content_->setVisible(state == State::Failed || state == State::AwaitsConsent);
}

}  // namespace servodesk::ui
