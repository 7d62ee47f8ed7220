#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "app/device/device.h"

class QLabel;

namespace servodesk::ui {

class LinkButton;
class ParameterTable;

/// The lines below the grid: what the current row is, and how to edit it or why that cannot be done.
class ParameterDetails : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ParameterDetails)

public:
    /// `showSources` opens the dialog in which the drive's own list is loaded.
    ParameterDetails(ParameterTable& table, const std::function<void()>& showSources);

    /// Until another row is current, or the editor closes.
    void showRefusal(const QString& reason);

private:
    void followCurrentRow();
    /// A slave without a mailbox connects, and then gives no value at all.
    void probeDevice();
    void describe();
    QString factsOf(const ParameterRef& parameter) const;
    QString adviceFor(const Parameter& parameter) const;

    ParameterTable& table_;
    Device& device_;
    QLabel* text_;
    LinkButton* mend_;
    ParameterRef current_;
    QString refusal_;
    QString readFailure_;
    QString deviceFailure_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
