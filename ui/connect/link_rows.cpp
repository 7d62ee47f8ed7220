#include "ui/connect/link_rows.h"

#include <algorithm>

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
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

LinkRows::LinkRows(std::string protocol, const QString& simulatedText)
    : grid_(new QGridLayout(this)), protocol_(std::move(protocol)), simulated_(new QCheckBox(simulatedText)) {
    grid_->setContentsMargins({});
    grid_->setSpacing(kGap);
    grid_->setColumnMinimumWidth(0, kCaptionWidth + kGap);
    grid_->setColumnStretch(1, 1);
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
    auto* caption = new QLabel(label);
    caption->setBuddy(control);
    options_.push_back({key, control, {caption, control}});
    const int row = grid_->rowCount();
    grid_->addWidget(caption, row, 0);
    grid_->addWidget(control, row, 1, 1, button != nullptr ? 1 : 2);
    if (button != nullptr) {
        grid_->addWidget(button, row, 2);
        options_.back().row.push_back(button);
    }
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
    grid_->addWidget(note, grid_->rowCount(), 1, 1, 2);
}

bool LinkRows::applies(const std::string& key) const {
    return !isSimulated() || (key != "port" && std::ranges::count(realOnly_, key) == 0);
}

void LinkRows::setShown(bool isShown) {
    if (isShown && !isSimulated() && !std::exchange(hasListedPorts_, true)) {
        listPorts();
    }
    for (const Option& option : options_) {
        for (QWidget* widget : option.row) {
            widget->setVisible(applies(option.key));
        }
    }
    setVisible(isShown);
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
