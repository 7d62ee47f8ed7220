#include "ui/scope/panel/signal_chooser.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QTreeWidget>

#include "app/device/device.h"
#include "ui/qt_text.h"
#include "ui/scope/channel_list.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/tables.h"

namespace servodesk::ui {
namespace {

enum ChooserColumn { kChooserLabel, kChooserUnit, kChooserName, kChooserDevice };
constexpr int kMostListedSignals = 500;

SignalRef signalAt(const QTreeWidgetItem& item) {
    return {item.text(kChooserDevice).toStdString(), item.text(kChooserName).toStdString()};
}

bool canBePlotted(const Parameter& parameter) {
    return parameter.encoding != Encoding::Text && parameter.encoding != Encoding::Octets &&
           !parameter.isWriteOnly && (parameter.address || !parameter.isSimulatorOnly);
}

}  // namespace

SignalChooser::SignalChooser(const ScopeSession& session, const std::string& front, Purpose purpose,
                             Handler chosen, QWidget* parent)
    : QDialog(parent),
      session_(session),
      purpose_(purpose),
      chosen_(std::move(chosen)),
      sources_(session.sources()),
      search_(makeSearchField(tr("Search parameters and bits, or type an address"))),
      device_(new QComboBox),
      tree_(new QTreeWidget),
      note_(wrappedLabel()) {
    setObjectName("signalChooser");
    setWindowTitle(purpose == Purpose::Channels ? tr("Choose the channels") : tr("Choose a signal"));
    std::ranges::stable_partition(sources_, [&front](const std::string& name) { return name == front; });
    device_->addItem(tr("All devices"));
    for (const std::string& source : sources_) {
        device_->addItem(qt(source));
    }
    layOut();
    connect(search_, &QLineEdit::textChanged, this, [this] { search(); });
    connect(device_, &QComboBox::currentIndexChanged, this, [this] { search(); });
    connect(tree_, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* word) {
        if (word->childCount() == 0) {
            listBits(*word, {});
        }
    });
    connect(tree_, &QTreeWidget::itemChanged, this,
            [this](QTreeWidgetItem* item) { choose(*item, item->checkState(kChooserLabel) == Qt::Checked); });
    connect(tree_, &QTreeWidget::itemDoubleClicked, this,
            [this](QTreeWidgetItem* item) { choose(*item, true); });
    search();
    search_->setFocus();
}

void SignalChooser::layOut() {
    search_->setObjectName("chooserSearch");
    search_->setMaximumWidth(QWIDGETSIZE_MAX);
    device_->setObjectName("chooserDevice");
    device_->setAccessibleName(tr("Device"));
    note_->setObjectName("chooserNote");
    tree_->setObjectName("chooserTree");
    tree_->setAccessibleName(tr("Signals"));
    tree_->setHeaderLabels({tr("Signal"), tr("Unit"), tr("Name"), tr("Device")});
    tree_->setUniformRowHeights(true);
    tree_->setAllColumnsShowFocus(true);
    tree_->setExpandsOnDoubleClick(false);
    tree_->setColumnWidth(kChooserLabel, 44 * kGap);
    tree_->setColumnWidth(kChooserUnit, 9 * kGap);
    tree_->setColumnWidth(kChooserName, 25 * kGap);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* top = new QHBoxLayout;
    top->addWidget(search_, 1);
    top->addWidget(device_);
    auto* bottom = new QHBoxLayout;
    bottom->addWidget(note_, 1);
    bottom->addWidget(buttons);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2 * kGap, 2 * kGap, 2 * kGap, 2 * kGap);
    column->setSpacing(kGap);
    column->addLayout(top);
    column->addWidget(tree_, 1);
    column->addLayout(bottom);
    resize(100 * kGap, 62 * kGap);
}

void SignalChooser::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        if (QTreeWidgetItem* item = tree_->currentItem()) {
            choose(*item, true);
            search_->selectAll();
        }
    } else if (event->key() == Qt::Key_Down) {
        tree_->setFocus();
    } else {
        QDialog::keyPressEvent(event);
    }
}

QTreeWidgetItem* SignalChooser::makeItem(const SignalInfo& info, const QString& obstacle) const {
    auto* item =
        new QTreeWidgetItem({qt(info.label), qt(info.unit), qt(info.signal.name), qt(info.signal.source)});
    const bool isChecked =
        purpose_ == Purpose::Channels && std::ranges::count(session_.setup().channels, info.signal) > 0;
    item->setCheckState(kChooserLabel, isChecked ? Qt::Checked : Qt::Unchecked);
    item->setToolTip(kChooserLabel, plainToolTip((qt(info.label) + u'\n' + obstacle).trimmed()));
    item->setSizeHint(kChooserLabel, {0, fontMetrics().height() + kGap / 2});
    item->setDisabled(!obstacle.isEmpty() && !isChecked);
    return item;
}

void SignalChooser::search() {
    const QSignalBlocker quiet(tree_);
    tree_->clear();
    const QStringList words = search_->text().split(u' ', Qt::SkipEmptyParts);
    isCut_ = false;
    for (int index = 1; const std::string& source : sources_) {
        if (device_->currentIndex() == 0 || device_->currentIndex() == index) {
            isCut_ = isCut_ || !listDevice(source, words);
        }
        ++index;
    }
    for (QTreeWidgetItemIterator item(tree_, QTreeWidgetItemIterator::Enabled); *item != nullptr; ++item) {
        // A word that is open is listed for the sake of its bits.
        if (!(*item)->isExpanded()) {
            tree_->setCurrentItem(*item);
            break;
        }
    }
    showCount();
}

bool SignalChooser::listDevice(const std::string& source, const QStringList& words) {
    const Device* device = session_.device(source);
    if (device == nullptr) {
        return true;
    }
    const auto add = [this](const SignalInfo& info, const QString& obstacle) {
        QTreeWidgetItem* item = makeItem(info, obstacle);
        if (session_.describe({info.signal.source, info.signal.name + ".0"})
                .value_or(SignalInfo{})
                .isDigital) {
            item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        }
        tree_->addTopLevelItem(item);
        return item;
    };
    // An address, a bit by its number, or a register that is in no list.
    const Result<SignalInfo> typed = session_.describe({source, search_->text().trimmed().toStdString()});
    if (typed) {
        add(*typed, {});
    }
    std::vector<ParameterRef> parameters = device->dictionary().parameters();
    std::ranges::stable_sort(parameters, {}, [](const ParameterRef& parameter) {
        return std::tuple(!parameter->address, !parameter->isSignal, parameter->kind != ParameterKind::Live);
    });
    for (const ParameterRef& parameter : parameters) {
        const QString text = qt(source + " " + parameter->name + " " + parameter->fullLabel());
        const bool matches = hasAllWords(text, words);
        const bool hasMatchingBit =
            parameter->isBitSet && std::ranges::any_of(parameter->choices, [&](const Choice& bit) {
                return bit.code && hasAllWords(text + u' ' + qt(bit.label), words);
            });
        if ((!matches && !hasMatchingBit) || !canBePlotted(*parameter) ||
            (typed && typed->signal.name == parameter->name)) {
            continue;
        }
        if (tree_->topLevelItemCount() >= kMostListedSignals) {
            return false;
        }
        const SignalRef signal{source, parameter->name};
        const Result<SignalInfo> info = session_.describe(signal);
        QTreeWidgetItem* item =
            add(info.value_or(SignalInfo{signal, parameter->fullLabel(), parameter->unit}), reasonOf(info));
        if (!matches) {
            listBits(*item, words);
            item->setExpanded(true);
        }
    }
    return true;
}

void SignalChooser::listBits(QTreeWidgetItem& word, const QStringList& words) {
    for (const SignalInfo& bit : session_.bitsOf(signalAt(word))) {
        if (hasAllWords(qt(bit.signal.source + " " + bit.signal.name + " " + bit.label), words)) {
            word.addChild(makeItem(bit, {}));
        }
    }
}

void SignalChooser::choose(QTreeWidgetItem& item, bool isChecked) {
    const Result<> taken = chosen_(signalAt(item), isChecked);
    if (taken && purpose_ == Purpose::PickOne) {
        accept();
        return;
    }
    const QSignalBlocker quiet(tree_);
    const bool isChannel = std::ranges::count(session_.setup().channels, signalAt(item)) > 0;
    item.setCheckState(kChooserLabel, isChannel ? Qt::Checked : Qt::Unchecked);
    showCount();
    if (!taken) {
        note_->setText(reasonOf(taken));
        setLook(note_, Look::Error);
    }
}

void SignalChooser::showCount() {
    QStringList parts;
    if (purpose_ == Purpose::Channels) {
        parts
            << tr("%1 of %2 channels.").arg(session_.setup().channels.size()).arg(ScopeSetup::kMostChannels);
    }
    parts << (isCut_                            ? tr("There are more: search, or choose a device.")
              : tree_->topLevelItemCount() == 0 ? tr("Nothing matches.")
                                                : tr("Open a word to see its bits."));
    note_->setText(parts.join(u' '));
    setLook(note_, Look::Muted);
}

}  // namespace servodesk::ui
