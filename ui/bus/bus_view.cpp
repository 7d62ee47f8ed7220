#include "ui/bus/bus_view.h"

#include "app/motion/tgm_ini.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

QString BusView::whyNotMaster() const {
    return bus().master() != nullptr ? QString() : qt(Text::tr("Become master first."));
}

QString BusView::whyNotAllDisabled() const {
    for (const MachineAxis* axis : coreAxesOf(machine())) {
        if (bus().master() != nullptr && coreOf(axis)->state().hasTorque()) {
            return qt(Text::tr("Disable %1 first.").arg(axis->name()));
        }
    }
    return reasonOf(bus().checkWithoutTorque());
}

QString BusView::whyNoRestart() const {
    return bus().state() == BusService::State::Starting ? qt(Text::tr("The bus is still starting."))
                                                        : whyNotAllDisabled();
}

void BusView::askToConfigure(const QString& title, const QString& caution, const std::string& iniText) {
    const auto configure = [this, iniText] {
        if (const Result<> taken = service().configure(iniText); !taken) {
            showError(this, qt(Text::tr("The configuration cannot be applied")), reasonOf(taken));
        }
    };
    QStringList cautions{caution};
    if (service().needsRestart(motion::checkTgmIni(iniText).settings)) {
        if (bus().master() != nullptr) {
            cautions << qt(Text::tr("The bus starts again from INIT, so its outputs go off."));
        }
        cautions << qt(
            Text::tr("The core starts afresh. That clears every register and memory, with the reference "
                     "positions and the cam tables."));
    }
    cautions.removeAll(QString());
    if (cautions.isEmpty()) {
        configure();
    } else {
        askConfirmation(this, title, cautions.join("\n\n"), qt(Text::tr("Apply")), configure);
    }
}

}  // namespace servodesk::ui
