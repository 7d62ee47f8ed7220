#include <QPushButton>
#include <QTableWidget>

#include "app/backup/motor_presets.h"
#include "protocols/base/text.h"
#include "ui/backup/backup_actions.h"
#include "ui/fields/controls.h"
#include "ui/fields/device_view.h"
#include "ui/fields/table.h"
#include "ui/qt_text.h"
#include "ui/setup/card.h"
#include "ui/setup/pages.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

class PresetPanel : public DeviceView {
    Q_DECLARE_TR_FUNCTIONS(PresetPanel)

public:
    explicit PresetPanel(Device& device) : DeviceView(device, {}) {
        apply_->setObjectName("preset_apply");
        delete_->setObjectName("preset_delete");
        name_->setObjectName("preset_name");
        save_->setObjectName("preset_save");
        name_->setPlaceholderText(tr("Name for a preset of your own"));
        name_->setMaxLength(80);
        setLook(apply_, Look::Primary);

        QVBoxLayout* details = columnOf({values_, origin_, nullptr});
        details->addLayout(rowOf({apply_, delete_, nullptr}));
        QHBoxLayout* body = rowOf({});
        body->addWidget(list_, 1);
        body->addLayout(details, 1);
        QVBoxLayout* column = columnOf({problems_});
        column->setSpacing(kGap);
        column->addLayout(body, 1);
        column->addLayout(rowOf({name_, save_}));
        setLayout(column);

        connect(list_, &QTableWidget::currentCellChanged, this, [this] { refresh(); });
        connect(name_, &QLineEdit::textChanged, this, [this] { refresh(); });
        connect(name_, &QLineEdit::returnPressed, save_, &QPushButton::click);
        connect(apply_, &QPushButton::clicked, this,
                [this] { offerRestore(this, this->device(), selected()->set); });
        connect(delete_, &QPushButton::clicked, this, [this] { askToDelete(*selected()); });
        connect(save_, &QPushButton::clicked, this, [this] { askToSave(name_->text().trimmed()); });
    }

private:
    void showEvent(QShowEvent* event) override {
        reload(selected() != nullptr ? selected()->path : std::string());
        DeviceView::showEvent(event);
    }

    const MotorPreset* selected() const {
        const int row = list_->currentRow();
        return row < 0 ? nullptr : &library_.presets.at(static_cast<std::size_t>(row));
    }

    void reload(const std::string& pathToSelect) {
        const QSignalBlocker quiet(list_);
        list_->setRowCount(0);
        library_ = listMotorPresets();
        for (const MotorPreset& preset : library_.presets) {
            const QString title = qt(preset.set.title);
            const bool needsLabel = preset.set.generic && !title.contains(tr("generic"), Qt::CaseInsensitive);
            appendRow(list_, {needsLabel ? tr("%1 (generic)").arg(title) : title});
            if (preset.path == pathToSelect || list_->rowCount() == 1) {
                list_->setCurrentCell(list_->rowCount() - 1, 0);
            }
        }
        problems_->say(qt(join(library_.problems, "\n")), Look::Warning);
        refresh();
    }

    void refresh() override {
        const MotorPreset* preset = selected();
        apply_->setEnabled(preset != nullptr && device().isReady());
        delete_->setEnabled(preset != nullptr && !preset->isBuiltIn());
        save_->setEnabled(device().isReady() && !name_->text().trimmed().isEmpty());
        values_->say(preset != nullptr ? keyFigures(preset->set) : QString(), Look::Plain);
        if (preset != nullptr && preset->set.generic) {
            origin_->say(tr("Generic: a starting point that describes no real motor. Check it against your "
                            "motor's data sheet."),
                         Look::Warning);
        } else if (preset != nullptr && preset->set.isPartial()) {
            origin_->say(tr("Partial: %1 of its settings could not be read when it was saved.")
                             .arg(preset->set.missing.size()),
                         Look::Warning);
        } else {
            origin_->say({}, Look::Muted);
        }
    }

    QString keyFigures(const ParameterSet& set) const {
        QStringList lines;
        for (const char* name : {"motor_nominal_current", "motor_max_current", "motor_max_speed",
                                 "motor_poles", "current_limit", "speed_kp"}) {
            const ParameterRef parameter = device().dictionary().find(name);
            if (const auto value = set.values.find(name); parameter && value != set.values.end()) {
                lines << qt(parameter->label + ": " + parameter->displayWithUnit(value->second));
            }
        }
        return lines.join(u'\n');
    }

    void askToDelete(const MotorPreset& preset) {
        askConfirmation(this, tr("Delete the preset?"),
                        tr("\"%1\" will be deleted from this computer.").arg(qt(preset.set.title)),
                        tr("Delete"), [this, preset] {
                            if (const Result<> deleted = deleteMotorPreset(preset); !deleted) {
                                showError(this, tr("The preset was not deleted"),
                                          qt(deleted.error().message));
                            }
                            reload({});
                        });
    }

    void askToSave(const QString& title) {
        if (library_.findOwn(title.toStdString()) == nullptr) {
            save(title);
            return;
        }
        askConfirmation(this, tr("Replace the preset?"),
                        tr("You already have a preset named \"%1\".").arg(title), tr("Replace"),
                        [this, title] { save(title); });
    }

    void save(const QString& title) {
        readParameters(this, device(), [this, title](const ParameterSet& settings) {
            const Result<MotorPreset> saved = saveMotorPreset(settings, title.toStdString());
            if (!saved) {
                showError(this, tr("The preset was not saved"), qt(saved.error().message));
                return;
            }
            name_->clear();
            reload(saved->path);
        });
    }

    MotorPresets library_;
    QTableWidget* list_ = makeList("presets");
    Remark* problems_ = new Remark;
    Remark* values_ = new Remark;
    Remark* origin_ = new Remark;
    QPushButton* apply_ = new QPushButton(tr("Compare and apply…"));
    QPushButton* delete_ = new QPushButton(icon("delete"), tr("Delete"));
    QLineEdit* name_ = new QLineEdit;
    QPushButton* save_ = new QPushButton(icon("save"), tr("Save the present settings"));
};

class MotorPage : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(MotorPage)

public:
    explicit MotorPage(Device& device) {
        auto* motor = new Card(tr("Motor data"));
        motor->addFields(device, {"motor_nominal_current", "motor_max_current", "motor_max_speed",
                                  "motor_poles", "resolver_align", "feedback_type", "i2t_limit"});
        motor->add(new Remark(
            tr("Currents are r.m.s. Wrong poles or a wrong alignment can make the motor run away.")));
        auto* presets = new Card(tr("Presets"));
        presets->add(new Remark(tr("A preset holds the motor data and the settings of the Regulator page.")));
        presets->add(new PresetPanel(device), 1);
        layOutSideBySide(this, {{motor, 1}, {presets, 2}});
    }
};

}  // namespace

QWidget* makeMotorPage(const PageContext& context) {
    return new MotorPage(context.device);
}

}  // namespace servodesk::ui
