#include "ui/connect/link_rows.h"

#include <algorithm>

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

#include "protocols/transports/adapters.h"
#include "ui/qt_text.h"
#include "ui/theme/theme.h"
#include "ui/widgets/dialogs.h"

namespace servodesk::ui {
namespace {

std::string textOfControl(const QWidget* control) {
    const auto* list = qobject_cast<const QComboBox*>(control);
    const QString text = list == nullptr      ? qobject_cast<const QLineEdit*>(control)->text()
                         : list->isEditable() ? list->currentText()
                                              : list->currentData().toString();
    return text.trimmed().toStdString();
}

void fillControl(QWidget* control, const QString& text) {
    auto* list = qobject_cast<QComboBox*>(control);
    if (list == nullptr) {
        qobject_cast<QLineEdit*>(control)->setText(text);
    } else if (list->isEditable()) {
        list->setCurrentText(text);
    } else {
        if (list->findData(text) < 0) {
            list->addItem(text, text);
        }
        list->setCurrentIndex(list->findData(text));
    }
}

}  // namespace

LinkRows::LinkRows(QFormLayout& form, std::string protocol, const QString& simulatedText)
    : QObject(form.parentWidget()),
      form_(form),
      protocol_(std::move(protocol)),
      simulated_(new QCheckBox(simulatedText)) {
    simulated_->setObjectName(qt(protocol_) + "_simulated");
    addNote(simulated_);
    connect(simulated_, &QCheckBox::toggled, this, [this] { noteEdit(); });
}

bool LinkRows::isSimulated() const {
    return simulated_->isChecked();
}

void LinkRows::noteEdit() const {
    if (edited) {
        edited();
    }
}

void LinkRows::addOption(const std::string& key, const QString& label, QWidget* control, QWidget* button) {
    control->setObjectName(qt(protocol_ + "_" + key));
    options_.push_back({key, control, form_.rowCount()});
    auto* caption = new QLabel(label);
    caption->setBuddy(control);
    auto* row = new QHBoxLayout;
    row->setSpacing(kGap);
    row->addWidget(control, 1);
    if (button != nullptr) {
        row->addWidget(button);
    }
    form_.addRow(caption, row);
}

QLineEdit* LinkRows::addEntry(const std::string& key, const QString& label, const QString& hint,
                              QWidget* button) {
    auto* entry = new QLineEdit;
    entry->setPlaceholderText(hint);
    connect(entry, &QLineEdit::textChanged, this, [this] { noteEdit(); });
    addOption(key, label, entry, button);
    return entry;
}

QComboBox* LinkRows::addList(const std::string& key, const QString& label) {
    auto* list = new QComboBox;
    list->setInsertPolicy(QComboBox::NoInsert);
    list->setEditable(key == "port");
    if (list->isEditable()) {
        list->setCompleter(nullptr);
    }
    connect(list, &QComboBox::currentTextChanged, this, [this] { noteEdit(); });
    addOption(key, label, list, nullptr);
    return list;
}

void LinkRows::addFile(const std::string& key, const QString& label, const QString& hint,
                       const QString& filter) {
    auto* browse = new QPushButton(tr("Browse…"));
    browse->setAutoDefault(false);
    QLineEdit* path = addEntry(key, label, hint, browse);
    connect(browse, &QPushButton::clicked, this, [path, label, filter] {
        askOpenFile(path->window(), label, filter + ";;" + tr("All files (*)"),
                    [path](const std::string& chosen) { path->setText(qt(chosen)); });
    });
}

void LinkRows::addNote(QWidget* note) {
    form_.addRow(" ", note);
    notes_.push_back(note);
}

bool LinkRows::applies(const std::string& key) const {
    return !isSimulated() || (key != "port" && std::ranges::count(realOnly_, key) == 0);
}

void LinkRows::setShown(bool isShown) {
    if (isShown && !isSimulated() && !std::exchange(hasListedPorts_, true)) {
        listPorts();
    }
    for (const Option& option : options_) {
        form_.setRowVisible(option.row, isShown && applies(option.key));
    }
    for (QWidget* note : notes_) {
        form_.setRowVisible(note, isShown);
    }
}

void LinkRows::startFrom(const DeviceAddress& address) {
    start_ = address;
    simulated_->setChecked(address.port == "sim");
    hasListedPorts_ = !isSimulated();
    for (const Option& option : options_) {
        if (option.key == "port" && !isSimulated()) {
            listPorts();
            fillControl(option.control, qt(address.port));
        } else if (address.options.contains(option.key)) {
            fillControl(option.control, qt(address.option(option.key)));
        }
    }
}

DeviceAddress LinkRows::address() const {
    DeviceAddress address{protocol_, "sim"};
    for (const Option& option : options_) {
        if (applies(option.key)) {
            (option.key == "port" ? address.port : address.options[option.key]) =
                textOfControl(option.control);
        }
    }
    // Another drive must not inherit a choice such as the older firmware's torque scale.
    const auto isAsAtFirst = [&](const char* key) {
        return address.option(key) == start_.option(key, address.option(key));
    };
    if (address.port == start_.port && isAsAtFirst("node") && isAsAtFirst("slave")) {
        address.options.insert(start_.options.begin(), start_.options.end());
    }
    std::erase_if(address.options, [](const auto& option) { return option.second.empty(); });
    return address;
}

void offerPorts(QComboBox& list, const std::vector<PortChoice>& ports) {
    list.clear();
    for (const PortChoice& port : ports) {
        list.addItem(qt(port.name));
        list.setItemData(list.count() - 1, plainToolTip(qt(port.description)), Qt::ToolTipRole);
    }
}

}  // namespace servodesk::ui
