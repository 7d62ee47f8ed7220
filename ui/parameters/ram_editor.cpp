#include "ui/parameters/ram_editor.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>

#include "ui/device_task.h"
#include "ui/parameters/bits_dialog.h"
#include "ui/parameters/parameter_table.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

constexpr const char* kEditedName = "parameterName";

/// Tells a pick from its open list, which is deliberate, from a step by an arrow key.
class ChoiceEditor : public QComboBox {
public:
    explicit ChoiceEditor(QWidget* parent) : QComboBox(parent) {
        setInsertPolicy(NoInsert);
        setMaxVisibleItems(16);
        connect(this, &QComboBox::activated, this, [this] {
            if (std::exchange(wasOpen_, false)) {
                QCoreApplication::postEvent(this, new QKeyEvent(QEvent::KeyPress, Qt::Key_Return, {}));
            }
        });
    }

    void hidePopup() override {
        // A pick is announced straight after the list has closed.
        wasOpen_ = view()->isVisible();
        QMetaObject::invokeMethod(this, [this] { wasOpen_ = false; }, Qt::QueuedConnection);
        QComboBox::hidePopup();
    }

private:
    bool wasOpen_ = false;
};

Result<Value> enteredValue(QWidget* editor, const Parameter& parameter, const ValueFormat& format) {
    const auto* list = qobject_cast<QComboBox*>(editor);
    if (list == nullptr) {
        return format.parse(qobject_cast<QLineEdit*>(editor)->text());
    }
    const int listed = list->findText(list->currentText());
    return listed < 0 ? format.parse(list->currentText())
                      : parameter.parse(list->itemData(listed).toString().toStdString());
}

}  // namespace

Device& RamEditor::device() const {
    return *table().parameters().axis().device();
}

QWidget* RamEditor::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& index) const {
    ParameterModel& model = table().parameters();
    const ParameterRef parameter = model.parameterAt(index);
    const Reading reading = device().reading(parameter->name);
    const QString present = reading.quality == Quality::Unknown
                                ? QString()
                                : model.cells().format(parameter).editText(reading.value);
    QWidget* editor = parameter->isEnumeration() ? makeChoiceList(parameter, reading, parent)
                                                 : new QLineEdit(present, parent);
    editor->setObjectName("ramEditor");
    editor->setAccessibleName(qt(parameter->fullLabel()));
    editor->setProperty(kEditedName, qt(parameter->name));
    setLook(editor, Look::Edited);
    model.holdRows(true);
    return editor;
}

void RamEditor::destroyEditor(QWidget* editor, const QModelIndex& index) const {
    table().parameters().holdRows(false);
    CellPainter::destroyEditor(editor, index);
}

QWidget* RamEditor::makeChoiceList(const ParameterRef& parameter, const Reading& present,
                                   QWidget* parent) const {
    const ValueFormat format = table().parameters().cells().format(parameter);
    auto* list = new ChoiceEditor(parent);
    for (const Choice& choice : parameter->choices) {
        if (device().checkAvailable(parameter->name, choice.key)) {
            list->addItem(format.textOf(choice), qt(choice.key));
            list->setItemData(list->count() - 1, plainToolTip(qt(choice.help)), Qt::ToolTipRole);
        }
    }
    const bool isRead = present.quality != Quality::Unknown;
    const Choice* chosen = isRead ? choiceFor(*parameter, present.value) : nullptr;
    list->setEditable(parameter->keepsCodes);
    list->setCurrentIndex(chosen != nullptr ? list->findData(qt(chosen->key)) : -1);
    if (list->isEditable()) {
        // It would make "10: ..." of a typed 1.
        list->setCompleter(nullptr);
        if (isRead && chosen == nullptr) {
            list->setEditText(format.editText(present.value));
        }
        list->lineEdit()->selectAll();
    }
    return list;
}

bool RamEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Wheel) {
        return true;
    }
    if (event->type() == QEvent::KeyPress) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter) {
            if (auto* editor = qobject_cast<QWidget*>(watched); !key->isAutoRepeat() && editor->isVisible()) {
                submit(editor);
            }
            return true;
        }
    }
    return CellPainter::eventFilter(watched, event);
}

void RamEditor::submit(QWidget* editor) {
    const ParameterRef parameter =
        device().dictionary().find(editor->property(kEditedName).toString().toStdString());
    if (!parameter) {
        return;
    }
    const Result<Value> value =
        enteredValue(editor, *parameter, table().parameters().cells().format(parameter));
    if (!value) {
        setLook(editor, Look::Error);
        refused.notify(qt(value.error().message));
        return;
    }
    Q_EMIT closeEditor(editor);
    confirmAndSend(parameter, *value);
}

void RamEditor::showBits(const ParameterRef& parameter) {
    showDialog(new BitsDialog(
        device(), parameter, table().parameters().whyReadOnly(*parameter),
        [this, parameter](const Value& value) {
            // Once the dialog has closed, as a question may follow.
            QMetaObject::invokeMethod(
                this, [this, parameter, value] { confirmAndSend(parameter, value); }, Qt::QueuedConnection);
        },
        &table()));
}

void RamEditor::confirmAndSend(const ParameterRef& parameter, const Value& value) {
    const bool isOrder =
        parameter->kind == ParameterKind::Setpoint || parameter->kind == ParameterKind::Command;
    if (!table().parameters().axis().isDrive() || parameter->isRegister ||
        !(isOrder || parameter->startsMotion(value))) {
        send(parameter, value);
        return;
    }
    const bool actsAtOnce = isOrder || parameter->mayBeCommand;
    const QString text =
        actsAtOnce ? tr("Writing %2 to %1 may act at once: it can switch an output or move an axis.")
                   : tr("With %1 set to %2, the drive can move the axis by itself.");
    askConfirmation(&table(), actsAtOnce ? tr("This may be a command") : tr("This setting can start motion"),
                    text.arg(qt(parameter->fullLabel()),
                             ValueFormat(device().dictionary(), parameter).textWithUnit(value)),
                    tr("Write it"), [this, parameter, value] { send(parameter, value); });
}

void RamEditor::send(const ParameterRef& parameter, const Value& value) {
    // The power stage may have come on while the editor or the question was open.
    if (const QString obstacle = table().parameters().whyReadOnly(*parameter); !obstacle.isEmpty()) {
        device().notice.notify(Severity::Error, tr("Nothing was written. %1").arg(obstacle).toStdString());
        return;
    }
    runAndReport(device(), writeAndReadBack(device(), parameter, value));
    if (const std::string caution = parameter->cautionFor(value); !caution.empty()) {
        device().notice.notify(Severity::Warning, caution);
    }
}

}  // namespace servodesk::ui
