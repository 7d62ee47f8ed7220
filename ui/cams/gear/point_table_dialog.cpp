#include <QDialog>

#include "app/cams/files/point_files.h"
#include "app/device/workbench.h"
#include "protocols/base/background.h"
#include "protocols/base/text.h"
#include "ui/cams/cam_document.h"
#include "ui/cams/gear/gear_editor.h"
#include "ui/cams/gear/gear_load_panel.h"
#include "ui/motion/buttons.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

class PointTableDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(PointTableDialog)

public:
    PointTableDialog(QWidget* parent, CamDocument& document, Machine& machine);

private:
    Result<cams::PointSettings> readSettings() const;
    void makeTable();
    void showTable(const Result<cams::PointTable>& table);
    void save(const std::string& path);

    const cams::CamDesign design_;
    Scheduler& scheduler_;
    cams::PointSettings settings_;  ///< the last that gave a table
    std::shared_ptr<const cams::PointTable> table_;
    NumberEntry* points_ = nullptr;
    NumberEntry* masterScale_ = nullptr;
    NumberEntry* slaveScale_ = nullptr;
    Remark* description_ = new Remark;
    Remark* saved_ = new Remark;
    QPushButton* save_ = nullptr;
    GearLoadPanel* loading_;
    bool isMaking_ = false;
    TaskScope tasks_;  // last, as its work uses the design
};

PointTableDialog::PointTableDialog(QWidget* parent, CamDocument& document, Machine& machine)
    : QDialog(parent),
      design_(document.design()),
      scheduler_(machine.workbench().scheduler()),
      settings_(cams::pointSettingsOf(design_)),
      loading_(new GearLoadPanel(machine, design_)) {
    setObjectName("pointTableDialog");
    setWindowTitle(tr("Point table for GEAR"));
    const auto scaleEntry = [](const char* name, const QString& caption, const std::string& unit,
                               double value) {
        return new NumberEntry({name, caption, tr("inc/%1").arg(qt(unit)), qt(formatNumber(value))});
    };
    points_ = new NumberEntry(
        {"points", tr("Points"), {}, QString::number(settings_.points), NumberEntry::Range::AboveZero, true});
    masterScale_ =
        scaleEntry("masterIncrements", tr("Master"), design_.master.unit, settings_.masterIncrementsPerUnit);
    slaveScale_ =
        scaleEntry("slaveIncrements", tr("Slave"), design_.slave.unit, settings_.slaveIncrementsPerUnit);
    loading_->scaleKnown = [this](bool isSlave, double incrementsPerUnit) {
        (isSlave ? slaveScale_ : masterScale_)->setText(qt(formatNumber(incrementsPerUnit)));
    };
    description_->setObjectName("pointDescription");
    save_ = makePushButton(
        {"savePoints", tr("Save…"), "export", tr("As a CSV, or as a recipe that loads it.")}, [this] {
            askSaveFile(this, tr("Save the point table"), tr("CSV (*.csv);;Recipe (*.recipe)"),
                        tr("%1 points").arg(titleOf(design_)),
                        [this](const std::string& path) { save(path); });
        });

    auto* card = new Card(tr("Table"));
    constexpr int kScaleDigits = 28;
    for (NumberEntry* entry : {points_, masterScale_, slaveScale_}) {
        card->add(entry->makeRow(kScaleDigits));
        connect(entry, &QLineEdit::textChanged, this, [this] { makeTable(); });
    }
    card->add(description_);
    card->add(rowOf({save_, nullptr}));
    card->add(saved_);

    QHBoxLayout* cards = rowOf({});
    cards->addWidget(card, 1);
    cards->addWidget(loading_, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2 * kGap, 2 * kGap, 2 * kGap, 2 * kGap);
    column->setSpacing(kGap);
    column->addWidget(plainLabel(windowTitle(), Look::Title));
    column->addLayout(cards, 1);
    column->addLayout(rowOf({nullptr, makePushButton({"cancel", tr("Close")}, [this] { reject(); })}));
    // Enter in an entry must not couple the axis.
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setAutoDefault(false);
    }
    resize(940, 520);
    connect(this, &QDialog::finished, this, [this, &document] {
        if (cams::CamDesign next = document.design(); next.gear) {
            next.gear->table = settings_;
            document.edit(tr("Change the point table"), std::move(next));
        }
    });
    makeTable();
}

Result<cams::PointSettings> PointTableDialog::readSettings() const {
    EntryReader read;
    const cams::PointSettings settings{static_cast<int>(read(points_)), read(masterScale_),
                                       read(slaveScale_)};
    return read.give(settings);
}

void PointTableDialog::makeTable() {
    table_.reset();
    loading_->setTable(nullptr);
    save_->setEnabled(false);
    saved_->say({}, Look::Plain);
    const Result<cams::PointSettings> settings = readSettings();
    if (!settings) {
        showTable(fail(settings.error()));
        return;
    }
    description_->say(description_->text(), Look::Muted);
    if (std::exchange(isMaking_, true)) {
        return;
    }
    const std::function<Result<cams::PointTable>()> make = [this, wanted = *settings] {
        return cams::makePointTable(design_, wanted);
    };
    tasks_.run(inBackground(scheduler_, make),
               [this, made = *settings](const Result<cams::PointTable>& table) {
                   isMaking_ = false;
                   if (readSettings() == made) {
                       showTable(table);
                   } else {
                       makeTable();
                   }
               });
}

void PointTableDialog::showTable(const Result<cams::PointTable>& table) {
    if (!table) {
        description_->say(reasonOf(table), Look::Error);
        return;
    }
    table_ = std::make_shared<const cams::PointTable>(*table);
    settings_ = table->settings;
    description_->say(qt(join(cams::describe(*table, design_), "\n\n")), Look::Plain);
    save_->setEnabled(true);
    loading_->setTable(table_);
}

void PointTableDialog::save(const std::string& path) {
    const std::function<Result<>()> write = [this, path, table = table_] {
        return cams::savePointTable(path, *table, design_);
    };
    tasks_.run(inBackground(scheduler_, write), [this](const Result<>& written) {
        saved_->say(written ? tr("Saved.") : reasonOf(written), written ? Look::Good : Look::Error);
    });
}

}  // namespace

void showPointTableDialog(QWidget* parent, CamDocument& document, Machine& machine) {
    showDialog(new PointTableDialog(parent, document, machine));
}

}  // namespace servodesk::ui
