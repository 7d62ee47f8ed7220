#include "ui/fields/choice_fields.h"
#include "ui/setup/card.h"
#include "ui/setup/pages.h"

namespace servodesk::ui {
namespace {

class SimulatorPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SimulatorPage)

public:
    explicit SimulatorPage(Device& device) {
        auto* wiring = new Card(tr("Input switches"));
        wiring->addFields(device, {"sim_inputs"});
        wiring->addHeading(tr("Signals and supply"));
        wiring->addFields(device, {"sim_analogue_input", "sim_pulse_rate", "sim_supply"});
        wiring->add(columnOf({nullptr}), 1);
        wiring->add(new Remark(
            tr("This page sets the world around the simulated drive, so it also works in Observe.")));

        auto* machine = new Card(tr("Load"));
        machine->addFields(device, {"sim_load_inertia", "sim_load_torque", "sim_friction", "sim_jammed"});
        machine->addHeading(tr("Limit switches and reference sensor"));
        machine->addFields(device,
                           {"sim_switches", "sim_negative_limit", "sim_positive_limit", "sim_home_sensor"});

        auto* faults = new Card(tr("Injected faults"));
        faults->add(new BitsField(device, "sim_faults", 1));
        faults->add(new Remark(tr("A fault cannot be cleared while its cause is ticked here.")));

        layOutSideBySide(this, {{wiring, 1}, {machine, 1}, {faults, 1}});
    }
};

}  // namespace

QWidget* makeSimulatorPage(const PageContext& context) {
    return new SimulatorPage(context.device);
}

}  // namespace servodesk::ui
