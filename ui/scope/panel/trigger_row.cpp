#include "ui/scope/panel/trigger_row.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QToolButton>

#include "app/device/device.h"
#include "app/files/numbers.h"
#include "protocols/base/text.h"
#include "ui/qt_text.h"
#include "ui/scope/panel/channel_rows.h"
#include "ui/scope/panel/scope_toolbar.h"
#include "ui/scope/panel/signal_chooser.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"

namespace servodesk::ui {

Result<double> numberIn(const QLineEdit& field, const QString& title) {
    return parseNumber(field.text().trimmed().toStdString()).map_error([&title](const Error& error) {
        return Error{error.cause, title.toStdString() + ": " + error.message};
    });
}

TriggerRow::TriggerRow(const ScopeSession& session, std::string front, const TriggerRule& rule)
    : session_(session),
      front_(std::move(front)),
      kind_(new QComboBox),
      signal_(new QComboBox),
      test_(new QComboBox) {
    using trigger::Condition;
    using trigger::Kind;
    setObjectName("triggerRow");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(kGap / 2);
    const auto addList = [row](QComboBox* list, const char* name, const QString& title, int width) {
        list->setObjectName(name);
        list->setAccessibleName(title);
        list->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        list->setMinimumWidth(width);
        row->addWidget(list);
    };
    addList(kind_, "triggerKind", tr("Kind"), 12 * kGap);
    addList(signal_, "triggerSignal", tr("Signal"), 26 * kGap);
    addList(test_, "triggerTest", tr("Condition"), 15 * kGap);
    const auto addNumber = [&](const char* name, const QString& title, const QString& caption,
                               double Condition::* member) {
        const Number number{title, plainLabel(caption),
                            new QLineEdit(qt(formatNumber(rule.condition.*member))),
                            plainLabel({}, Look::Muted), member};
        number.field->setObjectName(name);
        number.field->setAccessibleName(title);
        number.field->setAlignment(Qt::AlignRight);
        number.field->setFixedWidth(12 * kGap);
        number.unit->setObjectName(QString(name) + "Unit");
        for (QWidget* widget : std::initializer_list<QWidget*>{number.caption, number.field, number.unit}) {
            row->addWidget(widget);
        }
        numbers_.push_back(number);
    };
    addNumber("triggerLevel", tr("Level"), {}, &Condition::level);
    addNumber("triggerLow", tr("Lower edge"), {}, &Condition::low);
    addNumber("triggerHigh", tr("Upper edge"), tr("to"), &Condition::high);
    addNumber("triggerHysteresis", tr("Hysteresis"), tr("with hysteresis"), &Condition::hysteresis);
    row->addStretch();
    QToolButton* remove =
        makeScopeButton("triggerRemove", "delete", tr("Remove"), tr("Remove this condition"));
    row->addWidget(remove);

    for (const Kind each : {Kind::Edge, Kind::Level, Kind::Window, Kind::Bit, Kind::Fault}) {
        kind_->addItem(qt(servodesk::labelOf(each)));
    }
    kind_->setCurrentIndex(static_cast<int>(trigger::kindOf(rule.condition.test)));
    listTests();
    test_->setCurrentIndex(test_->findData(static_cast<int>(rule.condition.test)));
    listSignals(rule.signal.name.empty() && kind() != Kind::Fault ? std::nullopt
                                                                  : std::optional(rule.signal));

    connect(remove, &QToolButton::clicked, this, [this] { removeAsked(); });
    connect(test_, &QComboBox::activated, this, [this] { showNumbers(); });
    connect(signal_, &QComboBox::activated, this, &TriggerRow::pickSignal);
    connect(kind_, &QComboBox::currentIndexChanged, this, [this] {
        listTests();
        const bool stillFits =
            chosen_ && !chosen_->name.empty() && kind() != Kind::Fault &&
            session_.describe(*chosen_).value_or(SignalInfo{}).isDigital == (kind() == Kind::Bit);
        listSignals(stillFits ? chosen_ : std::nullopt);
    });
}

trigger::Kind TriggerRow::kind() const {
    return static_cast<trigger::Kind>(kind_->currentIndex());
}

trigger::Test TriggerRow::test() const {
    return static_cast<trigger::Test>(test_->currentData().toInt());
}

void TriggerRow::listTests() {
    test_->clear();
    for (const trigger::Test each : testsOf(kind())) {
        test_->addItem(qt(servodesk::labelOf(each)), static_cast<int>(each));
    }
    test_->setEnabled(test_->count() > 1);
}

std::vector<SignalRef> TriggerRow::candidates() const {
    std::vector<SignalRef> all;
    if (kind() == trigger::Kind::Fault) {
        all.emplace_back();
        for (const std::string& source : session_.sources()) {
            all.push_back({source, {}});
        }
        return all;
    }
    const bool wantsBits = kind() == trigger::Kind::Bit;
    for (const SignalRef& channel : session_.setup().channels) {
        if (session_.describe(channel).value_or(SignalInfo{}).isDigital == wantsBits) {
            all.push_back(channel);
        }
    }
    return all;
}

void TriggerRow::listSignals(const std::optional<SignalRef>& wanted) {
    listed_ = candidates();
    if (wanted && std::ranges::count(listed_, *wanted) == 0) {
        listed_.push_back(*wanted);
    }
    chosen_ = wanted || listed_.empty() ? wanted : std::optional(listed_.front());
    signal_->clear();
    signal_->setPlaceholderText(tr("Choose a signal"));
    for (const SignalRef& each : listed_) {
        signal_->addItem(!each.name.empty()    ? labelAmongDevices(session_, each)
                         : each.source.empty() ? tr("Any drive")
                                               : qt(each.source));
    }
    if (kind() != trigger::Kind::Fault) {
        signal_->addItem(tr("Another signal or bit…"));
    }
    signal_->setCurrentIndex(
        chosen_ ? static_cast<int>(std::ranges::find(listed_, *chosen_) - listed_.begin()) : -1);
    showNumbers();
}

void TriggerRow::pickSignal(int index) {
    if (index < std::ssize(listed_)) {
        chosen_ = listed_[static_cast<std::size_t>(index)];
        showNumbers();
        return;
    }
    listSignals(chosen_);
    const auto take = [this](const SignalRef& signal, bool /*isChecked*/) {
        return session_.describe(signal).map([this](const SignalInfo& info) {
            if (info.isDigital) {
                kind_->setCurrentIndex(static_cast<int>(trigger::Kind::Bit));
            }
            listSignals(info.signal);
        });
    };
    showDialog(new SignalChooser(session_, front_, SignalChooser::Purpose::PickOne, take, this));
}

bool TriggerRow::uses(const Number& number) const {
    using trigger::Kind;
    if (number.member == &trigger::Condition::level) {
        return kind() == Kind::Edge || kind() == Kind::Level;
    }
    if (number.member == &trigger::Condition::hysteresis) {
        return kind() == Kind::Edge || (kind() == Kind::Window && !trigger::isState(test()));
    }
    return kind() == Kind::Window;
}

void TriggerRow::showNumbers() {
    const QString unit = chosen_ ? qt(session_.describe(*chosen_).value_or(SignalInfo{}).unit) : QString();
    for (const Number& number : numbers_) {
        number.unit->setText(unit);
        number.caption->setVisible(uses(number) && !number.caption->text().isEmpty());
        number.field->setVisible(uses(number));
        number.unit->setVisible(uses(number));
    }
}

Result<TriggerRule> TriggerRow::rule() const {
    if (!chosen_) {
        return fail(Cause::Invalid, Text::tr("Choose a signal."));
    }
    TriggerRule rule{*chosen_, {.test = test()}};
    for (const Number& number : numbers_) {
        const Result<double> value = uses(number) ? numberIn(*number.field, number.title) : 0.0;
        if (!value) {
            return fail(value.error());
        }
        rule.condition.*number.member = *value;
    }
    return rule;
}

}  // namespace servodesk::ui
