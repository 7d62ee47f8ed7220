#include "ui/bus/mapping_page.h"

#include "app/motion/tgm_ini.h"
#include "ui/bus/esi_card.h"
#include "ui/bus/mapping_table.h"
#include "ui/fields/controls.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {

MappingPage::MappingPage(const MotionContext& context)
    : BusView(context), table_(new MappingTable), status_(new Remark), edited_(table_->edited.connect([this] {
          check();
          refresh();
      })) {
    status_->setObjectName("mappingStatus");
    QVBoxLayout* left = columnOf({table_, status_});
    left->setStretchFactor(table_, 1);
    left->insertLayout(0, makeToolbar());
    auto* esi = new EsiCard(context);
    esi->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 31);
    QHBoxLayout* row = rowOf({esi});
    row->insertLayout(0, left, 1);
    setLayout(row);
}

QLayout* MappingPage::makeToolbar() {
    const QString caution =
        tr("Names, units and limits stay with their servo's number. Check that they suit "
           "the motor that is then behind it.");
    apply_ = makePushButton(
        {"mappingApply", tr("Apply"), {}, tr("Writes this mapping into the project's TGM.INI.")},
        [this, caution] { askToConfigure(tr("Apply this mapping?"), caution, text_.value_or(baseText_)); });
    setLook(apply_, Look::Primary);
    revert_ = makePushButton(
        {"mappingRevert", tr("Revert"), "undo", tr("Goes back to the mapping in force.")}, [this] {
            revert();
            refresh();
        });
    forget_ = makePushButton(
        {"mappingForget", tr("Number in bus order"), {}, tr("Takes the mapping out of TGM.INI.")},
        [this, caution] {
            askToConfigure(tr("Number the axes in bus order?"), caution, withoutMapping(service().iniText()));
        });
    save_ = makePushButton({"mappingSave", tr("Save as TGM.INI…"), "save",
                            tr("The project's TGM.INI with the mapping of this table, as a file.")},
                           [this] { askToSave(); });
    QPushButton* open =
        makePushButton({"mappingOpen", tr("Open a TGM.INI…"), "open"}, [this] { askToOpen(); });
    return rowOf({apply_, revert_, forget_, nullptr, open, save_});
}

void MappingPage::refresh() {
    const ethercat::Master* master = bus().master();
    const auto now =
        master != nullptr ? std::optional(mappingOf(master->plans(), master->settings())) : std::nullopt;
    const bool hasOtherDrives = std::exchange(inForce_, now) != now;
    const bool hasOtherText = std::exchange(baseText_, service().iniText()) != baseText_;
    if (hasOtherDrives || (hasOtherText && master == nullptr)) {
        revert();
    } else if (hasOtherText) {
        check();
    }
    const QString whyNothingNew = text_ == baseText_ ? tr("This mapping is in TGM.INI.") : QString();
    setObstacle(apply_, firstReason({whyNotMaster(), reasonOf(text_), whyNothingNew, whyNoRestart()}));
    setObstacle(revert_, inForce_ && *inForce_ != table_->axes() ? QString() : tr("Nothing was changed."));
    setObstacle(forget_, hasMapping(service().settings()) ? whyNoRestart() : tr("They are numbered so."));
    setObstacle(save_, text_ == std::string() ? whyNotMaster() : reasonOf(text_));
    showStatus();
}

void MappingPage::revert() {
    if (inForce_) {
        table_->edit(*inForce_, bus().master()->plans());
    } else {
        table_->showOnly(service().settings());
    }
    check();
}

void MappingPage::check() {
    text_ = inForce_ ? withMapping(baseText_, table_->axes()) : baseText_;
}

QString MappingPage::resolutionCaution() const {
    for (const MappedAxis& axis : table_->axes()) {
        const std::optional<double> counts =
            bus().master()->plans()[axis.position].axes[axis.axis].countsPerTurn;
        if (!axis.servo || axis.tgzOutputPdo != 0 ||
            counts == std::ldexp(1.0, static_cast<int>(axis.resolutionBits))) {
            continue;
        }
        return counts
                   ? tr("The drive of servo %1 counts %2 in a turn, so this resolution makes its units and "
                        "limits wrong.")
                         .arg(*axis.servo)
                         .arg(*counts, 0, 'g', 12)
                   : tr("The drive of servo %1 does not say how far it counts in a turn. Check its "
                        "resolution, on which its units and limits rest.")
                         .arg(*axis.servo);
    }
    return {};
}

void MappingPage::showStatus() {
    const bool isMapped = hasMapping(service().settings());
    if (!inForce_) {
        status_->say((isMapped ? tr("This is the mapping in TGM.INI.")
                               : tr("TGM.INI has no mapping, so the axes are numbered in bus order.")) +
                         " " + tr("Become master to see the drives' axes and to change it."),
                     Look::Muted);
    } else if (inForce_->empty()) {
        status_->say(tr("No drive is on this bus."), Look::Muted);
    } else if (!text_) {
        status_->say(reasonOf(text_), Look::Error);
    } else {
        const bool isEdited = *inForce_ != table_->axes();
        const QString state =
            isEdited   ? tr("Not applied yet. Applying it starts the bus again.")
            : isMapped ? tr("This mapping is in force, and is saved with the project.")
                       : tr("The axes are numbered in bus order. Apply keeps these numbers in TGM.INI.");
        const QString caution = resolutionCaution();
        status_->say((state + " " + caution).trimmed(),
                     isEdited || !caution.isEmpty() ? Look::Warning : Look::Muted);
    }
}

void MappingPage::askToOpen() {
    askOpenFile(this, tr("Open a TGM.INI"), tr("Configurations (*.ini *.INI);;All files (*)"),
                [this](const std::string& path) {
                    const Result<std::string> text = motion::readTgmIni(path);
                    const auto settings = text.and_then(
                        [&path](const std::string& read) { return motion::parseTgmIni(read, path); });
                    if (!settings) {
                        showError(this, tr("The configuration was not opened"), reasonOf(settings));
                        return;
                    }
                    askToConfigure(tr("Use this TGM.INI?"),
                                   tr("It replaces the project's own, with the mapping, the cycle time and "
                                      "the limits."),
                                   *text);
                });
}

void MappingPage::askToSave() {
    askSaveFile(this, tr("Save the TGM.INI"), tr("Configurations (*.ini *.INI);;All files (*)"), "TGM.INI",
                [this, text = text_.value_or(baseText_)](const std::string& path) {
                    if (const Result<> saved = motion::writeTgmIni(path, text); !saved) {
                        showError(this, tr("The configuration was not saved"), reasonOf(saved));
                    }
                });
}

}  // namespace servodesk::ui
