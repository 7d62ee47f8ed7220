#pragma once

#include <QCoreApplication>

#include "ui/tuning/tuning_page.h"

class QLineEdit;
class QPlainTextEdit;
class QTableWidget;

namespace servodesk::ui {

/// Shows the parameters before and after, and saves the commissioning report.
class ReportPage : public TuningPage {
    Q_DECLARE_TR_FUNCTIONS(ReportPage)

public:
    explicit ReportPage(TuningHost& host);

private:
    void keepWordsInProject();
    void refresh() override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void askToSave();
    void save(const std::string& path);

    QLineEdit* machine_;
    QLineEdit* author_;
    QPlainTextEdit* notes_;
    QPushButton* save_;
    QTableWidget* settings_;
    std::vector<QStringList> rows_;
    std::vector<Subscription> whileShown_;
    std::vector<Subscription> sharedWords_;
};

}  // namespace servodesk::ui
