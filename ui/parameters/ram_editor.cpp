#include "ui/parameters/ram_editor.h"

#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>

#include "ui/device_task.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

constexpr const char* kEditedName = "parameterName";

QString enteredText(QWidget* editor) {
    const auto* list = qobject_cast<QComboBox*>(editor);
    return list ? list->currentData().toString() : qobject_cast<QLineEdit*>(editor)->text();
}

}  // namespace

RamEditor::RamEditor(Device& device, ParameterAt parameterAt, QWidget* view)
    : QStyledItemDelegate(view), device_(device), parameterAt_(std::move(parameterAt)), view_(view) {}

QWidget* RamEditor::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& index) const {
    const ParameterRef parameter = parameterAt_(index);
    const Reading reading = device_.reading(parameter->name);
    const QString present = reading.quality == Quality::Unknown ? QString() : qt(toText(reading.value));
    QWidget* editor = parameter->isEnumeration() ? makeChoiceList(*parameter, present, parent)
                                                 : new QLineEdit(present, parent);
    editor->setObjectName("ramEditor");
    editor->setProperty(kEditedName, qt(parameter->name));
    setLook(editor, Look::Edited);
    return editor;
}

QWidget* RamEditor::makeChoiceList(const Parameter& parameter, const QString& presentKey,
                                   QWidget* parent) const {
    auto* list = new QComboBox(parent);
    for (const Choice& choice : parameter.choices) {
        if (device_.checkAvailable(parameter.name, choice.key)) {
            list->addItem(qt(choice.label), qt(choice.key));
        }
    }
    list->setCurrentIndex(list->findData(presentKey));
    return list;
}

bool RamEditor::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Wheel) {
        return true;
    }
    if (event->type() == QEvent::KeyPress) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter) {
            if (!key->isAutoRepeat()) {
                submit(qobject_cast<QWidget*>(watched));
            }
            return true;
        }
    }
    return QStyledItemDelegate::eventFilter(watched, event);
}

void RamEditor::submit(QWidget* editor) {
    const ParameterRef parameter =
        device_.dictionary().find(editor->property(kEditedName).toString().toStdString());
    if (!parameter) {
        return;
    }
    const Result<Value> value = parameter->parse(enteredText(editor).toStdString());
    if (!value) {
        setLook(editor, Look::Error);
        refused.notify(qt(value.error().message));
        return;
    }
    Q_EMIT closeEditor(editor);
    if (device_.axis() == nullptr || parameter->isRegister || !parameter->startsMotion(*value)) {
        send(parameter, *value);
        return;
    }
    askConfirmation(view_, tr("This setting can start motion"),
                    tr("With %1 set to %2, the drive can move the axis by itself.")
                        .arg(qt(parameter->fullLabel()), qt(parameter->displayWithUnit(*value))),
                    tr("Write it"), [this, parameter, chosen = *value] { send(parameter, chosen); });
}

void RamEditor::send(const ParameterRef& parameter, const Value& value) {
    runAndReport(device_, device_.write(parameter->name, value));
    if (const std::string caution = parameter->cautionFor(value); !caution.empty()) {
        device_.notice.notify(Severity::Warning, caution);
    }
}

}  // namespace servodesk::ui
