#pragma once

#include <array>
#include <set>

#include <QCoreApplication>
#include <QDialog>

#include "app/backup/compare.h"
#include "app/project/machine_axis.h"

class QComboBox;
class QTableWidget;

namespace servodesk::ui {

class Remark;

/// Compares any two of a drive, a file and the defaults, and gives the first the ticked rows of the second.
class CompareDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(CompareDialog)

public:
    /// `axis` may be null.
    CompareDialog(QWidget* parent, MachineAxis* axis);

    /// Reads the drive, once the dialog is shown.
    void begin();

private:
    enum class Source { None, Drive, File, Defaults, AnotherFile };
    struct Side {
        Source source = Source::None;
        std::optional<ParameterSet> file;
        QString fileName;
    };

    void listSources();
    void choose(std::size_t side, Source source);
    void readDrive();
    /// Fills sets_ and dictionary_. An empty message means that a side is still to choose.
    Result<> gather();
    void showDifferences();
    void showSummary(const Result<>& gathered);
    void refreshButtons();
    void tickAll(bool isTicked);
    bool isRisky(const Difference& difference) const;
    void apply();
    void saveWithTicked(const std::set<std::string>& names);

    Device* device_;
    QString driveName_;
    std::optional<ParameterSet> present_;
    std::array<Side, 2> sides_;
    std::array<ParameterSet, 2> sets_;
    Dictionary dictionary_;
    std::vector<Difference> differences_;

    std::array<QComboBox*, 2> lists_{};
    Remark* summary_;
    Remark* doubts_;
    QTableWidget* table_;
    Remark* obstacle_;
    QPushButton* again_ = nullptr;
    QPushButton* control_ = nullptr;
    QPushButton* apply_ = nullptr;
    Subscription deviceChanged_;
};

}  // namespace servodesk::ui
