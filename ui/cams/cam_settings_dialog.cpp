#include "ui/cams/cam_settings_dialog.h"

#include <QFormLayout>
#include <QPlainTextEdit>

#include "protocols/base/text.h"
#include "ui/cams/cam_document.h"
#include "ui/motion/number_entry.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/form_dialog.h"

namespace servodesk::ui {
namespace {

class CamSettingsDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(CamSettingsDialog)

public:
    CamSettingsDialog(CamDocument& document, QWidget* parent)
        : FormDialog(tr("Name and units"), tr("Apply"), parent), document_(document) {
        const cams::CamDesign& design = document.design();
        setObjectName("camSettings");
        name_ = addText("camName", tr("&Name"), design.name);
        notes_->setObjectName("camNotes");
        notes_->setPlainText(qt(design.notes));
        notes_->setTabChangesFocus(true);
        notes_->setFixedHeight(4 * fontMetrics().height());
        form().addRow(tr("N&otes"), notes_);
        master_.unit = addText("camMasterUnit", tr("&Master's unit"), design.master.unit);
        slave_.unit = addText("camSlaveUnit", tr("&Slave's unit"), design.slave.unit);
        if (!design.gear) {
            addControllerRows(design);
        }
    }

protected:
    Result<> apply() override {
        cams::CamDesign named = document_.design();
        named.name = name_->text().trimmed().toStdString();
        named.notes = notes_->toPlainText().toStdString();
        named.master.unit = master_.unit->text().trimmed().toStdString();
        named.slave.unit = slave_.unit->text().trimmed().toStdString();
        return (named.gear ? Result<cams::CamDesign>(named) : withController(named))
            .and_then([this](const cams::CamDesign& next) {
                return cams::checkSettings(next).map(
                    [&] { document_.edit(tr("Change the name or units"), next); });
            });
    }

private:
    struct AxisFields {
        QLineEdit* unit = nullptr;
        NumberEntry* measure = nullptr;
        NumberEntry* pulse = nullptr;
    };

    QLineEdit* addText(const char* name, const QString& caption, const std::string& text) {
        auto* field = new QLineEdit(qt(text));
        field->setObjectName(name);
        form().addRow(caption, field);
        return field;
    }

    void addResolution(AxisFields& fields, const QString& caption, const cams::AxisMeasure& axis,
                       const char* measure, const char* pulse) {
        const auto entry = [](const char* name, const QString& unit, std::int32_t value) {
            return new NumberEntry({.name = name,
                                    .caption = name,
                                    .unit = unit,
                                    .text = QString::number(value),
                                    .isWhole = true});
        };
        fields.measure = entry(measure, "Um", axis.measure);
        fields.pulse = entry(pulse, tr("counts"), axis.pulse);
        form().addRow(caption + QString(" (%1, %2)").arg(measure, pulse),
                      rowOf({fields.measure, plainLabel(tr("for")), fields.pulse}));
    }

    void addControllerRows(const cams::CamDesign& design) {
        decimals_ = new QComboBox;
        decimals_->setObjectName("camDecimals");
        decimals_->addItems({tr("0: an Um is 1 unit"), tr("1: an Um is 0.1"), tr("2: an Um is 0.01"),
                             tr("3: an Um is 0.001")});
        decimals_->setCurrentIndex(design.decimals);
        form().addRow(tr("&Decimals (decpt)"), decimals_);
        keepsLengths_ = new QCheckBox(tr("&Keep the lengths, and recalculate the table"));
        keepsLengths_->setObjectName("camKeepsLengths");
        keepsLengths_->setToolTip(
            tr("Without this the table's whole numbers stay, and only the decimal point moves. "
               "That suits a table from a controller."));
        keepsLengths_->setChecked(true);
        keepsLengths_->setEnabled(false);
        connect(decimals_, &QComboBox::currentIndexChanged, this,
                [this, before = design.decimals](int now) { keepsLengths_->setEnabled(now != before); });
        form().addRow(QString(), keepsLengths_);
        addResolution(master_, tr("Master"), design.master, "measurem", "pulsem");
        addResolution(slave_, tr("Slave"), design.slave, "measure", "pulse");
        sampleTime_ = new NumberEntry(
            {"camSampleTime", tr("Sample time"), "ms", qt(formatNumber(design.sampleTimeMs))});
        form().addRow(tr("Sample &time"), sampleTime_);
        device_ = addText("camDeviceName", tr("De&vice's name in QCL"), design.deviceName);
    }

    Result<cams::CamDesign> withController(cams::CamDesign design) const {
        EntryReader read;
        design.sampleTimeMs = read(sampleTime_);
        design.deviceName = device_->text().trimmed().toStdString();
        const auto measured = [&read](cams::AxisMeasure axis, const AxisFields& fields) {
            axis.measure = static_cast<std::int32_t>(read(fields.measure));
            axis.pulse = static_cast<std::int32_t>(read(fields.pulse));
            return axis;
        };
        const cams::AxisMeasure master = measured(design.master, master_);
        const cams::AxisMeasure slave = measured(design.slave, slave_);
        const int decimals = decimals_->currentIndex();
        const bool converts = decimals != design.decimals && keepsLengths_->isChecked();
        return read.give(design)
            .and_then([&](const cams::CamDesign& typed) {
                return converts ? cams::withDecimals(typed, decimals) : Result<cams::CamDesign>(typed);
            })
            .map([&](cams::CamDesign next) {
                // A resolution that was typed is meant for the new Um; one that was left follows it.
                next.master = master == design.master ? next.master : master;
                next.slave = slave == design.slave ? next.slave : slave;
                next.decimals = decimals;
                return next;
            });
    }

    CamDocument& document_;
    QLineEdit* name_ = nullptr;
    QPlainTextEdit* notes_ = new QPlainTextEdit;
    AxisFields master_;
    AxisFields slave_;
    QComboBox* decimals_ = nullptr;
    QCheckBox* keepsLengths_ = nullptr;
    NumberEntry* sampleTime_ = nullptr;
    QLineEdit* device_ = nullptr;
};

}  // namespace

void showCamSettings(CamDocument& document, QWidget* parent) {
    showDialog(new CamSettingsDialog(document, parent));
}

}  // namespace servodesk::ui
