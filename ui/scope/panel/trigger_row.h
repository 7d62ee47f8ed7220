#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/scope/session/scope_session.h"

class QComboBox;
class QLabel;
class QLineEdit;

namespace servodesk::ui {

/// One condition of a trigger, which reads like a sentence.
class TriggerRow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TriggerRow)

public:
    TriggerRow(const ScopeSession& session, std::string front, const TriggerRule& rule);

    /// Or which number is wrong.
    Result<TriggerRule> rule() const;

    std::function<void()> removeAsked;

private:
    struct Number {
        QString title;
        QLabel* caption = nullptr;
        QLineEdit* field = nullptr;
        QLabel* unit = nullptr;
        double trigger::Condition::* member = nullptr;
    };

    trigger::Kind kind() const;
    trigger::Test test() const;
    void listTests();
    std::vector<SignalRef> candidates() const;
    /// Selects `wanted`, if there is one.
    void listSignals(const std::optional<SignalRef>& wanted);
    void pickSignal(int index);
    bool uses(const Number& number) const;
    void showNumbers();

    const ScopeSession& session_;
    std::string front_;
    QComboBox* kind_;
    QComboBox* signal_;
    QComboBox* test_;
    std::vector<SignalRef> listed_;
    std::optional<SignalRef> chosen_;
    std::vector<Number> numbers_;
};

/// The field's number. An error begins with `title`.
Result<double> numberIn(const QLineEdit& field, const QString& title);

}  // namespace servodesk::ui
