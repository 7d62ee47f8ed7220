#include "ui/parameters/parameter_details.h"

#include <QBoxLayout>

#include "ui/device_task.h"
#include "ui/fields/controls.h"
#include "ui/parameters/parameter_table.h"
#include "ui/parameters/ram_editor.h"
#include "ui/qt_text.h"

namespace servodesk::ui {

ParameterDetails::ParameterDetails(ParameterTable& table, const std::function<void()>& showSources)
    : table_(table),
      device_(*table.parameters().axis().device()),
      text_(wrappedLabel({}, Look::Muted)),
      mend_(new LinkButton(tr("Load the drive's own list…"))) {
    text_->setObjectName("parameterDetails");
    text_->setFixedHeight(3 * fontMetrics().lineSpacing() + 2);
    text_->setAlignment(Qt::AlignTop);
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    mend_->setObjectName("loadOwnList");
    connect(mend_, &LinkButton::clicked, this, showSources);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(text_, 1);
    row->addWidget(mend_, 0, Qt::AlignTop);

    connect(table.selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this] { followCurrentRow(); });
    connect(&table.parameters(), &QAbstractItemModel::modelReset, this, [this] { followCurrentRow(); });
    connect(&table.editor(), &RamEditor::closeEditor, this, [this] { showRefusal({}); });
    subscriptions_ = {table.editor().refused.connect([this](const QString& reason) { showRefusal(reason); }),
                      device_.dictionaryChanged.connect([this] { probeDevice(); }),
                      table.parameters().axis().changed.connect([this] { describe(); }),
                      device_.readingChanged.connect([this](const std::string& name) {
                          if (current_ && name == current_->name) {
                              describe();
                          }
                      })};
    describe();
    probeDevice();
}

void ParameterDetails::probeDevice() {
    constexpr std::uint32_t kDeviceType = 0x1000;
    const ParameterRef mandatory = device_.dictionary().findAt(kDeviceType);
    if (mandatory && device_.state() == Device::State::Connected) {
        runTask(this, device_, device_.read(mandatory->name), [this](const Result<Value>& read) {
            deviceFailure_ = read || read.error().isLinkFailure() ? QString() : reasonOf(read);
            describe();
        });
    }
}

void ParameterDetails::showRefusal(const QString& reason) {
    refusal_ = reason;
    describe();
}

void ParameterDetails::followCurrentRow() {
    const ParameterRef parameter = table_.parameters().parameterAt(table_.valueCellOf(table_.currentIndex()));
    refusal_.clear();
    if (std::exchange(current_, parameter) != parameter) {
        readFailure_.clear();
        // Polling keeps its failures to itself.
        if (parameter && parameter->kind != ParameterKind::Command && !parameter->isWriteOnly &&
            device_.state() == Device::State::Connected && device_.checkAvailable(parameter->name) &&
            device_.reading(parameter->name).quality != Quality::Good) {
            runTask(this, device_, device_.read(parameter->name),
                    [this, parameter](const Result<Value>& read) {
                        if (parameter == current_) {
                            readFailure_ = reasonOf(read);
                            describe();
                        }
                    });
        }
    }
    describe();
}

QString ParameterDetails::factsOf(const ParameterRef& parameter) const {
    const ValueFormat format = table_.parameters().cells().format(parameter);
    QStringList facts{qt(parameter->name)};
    if (const Reading reading = device_.reading(parameter->name); reading.quality == Quality::Good) {
        facts.front() += " = " + format.textWithUnit(reading.value);
    }
    if (const std::optional<Value> stored = device_.eepromValue(parameter->name)) {
        facts << tr("EEPROM: %1").arg(format.textWithUnit(*stored));
    }
    if (parameter->address) {
        facts << qt(registerNumberOf(device_.dictionary(), *parameter))
              << tr("%1 (%2)").arg(qt(parameter->addressText()),
                                   qt(servodesk::describe(parameter->evidence)));
    }
    facts << qt(parameter->rangeText());
    facts.removeAll(QString());
    return facts.join("  ·  ");
}

QString ParameterDetails::adviceFor(const Parameter& parameter) const {
    if (!readFailure_.isEmpty() && device_.reading(parameter.name).quality != Quality::Good) {
        return tr("It cannot be read. %1").arg(readFailure_);
    }
    return table_.parameters().whyReadOnly(parameter);
}

void ParameterDetails::describe() {
    const MachineAxis& axis = table_.parameters().axis();
    QString howToEdit = tr("Double-click or press Enter to edit. Only Enter sends the new value.");
    if (device_.acceptsMoreParameters()) {
        howToEdit += " " + tr("A register acts at once, and can move the axis.");
    }
    QStringList lines;
    if (!refusal_.isEmpty()) {
        lines << refusal_;
    } else if (current_) {
        // The advice comes before the help, which may be too long for the room.
        lines << factsOf(current_) << firstReason({adviceFor(*current_), howToEdit})
              << qt(current_->help).simplified();
    } else if (!axis.isDescription()) {
        lines << firstReason({deviceFailure_, howToEdit});
    }
    text_->setText(lines.join(u'\n'));
    text_->setToolTip(plainToolTip(text_->text()));
    setLook(text_, refusal_.isEmpty() ? Look::Muted : Look::Error);
    mend_->setVisible(current_ && !current_->address && axis.isDrive());
}

}  // namespace servodesk::ui
