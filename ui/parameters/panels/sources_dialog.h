#pragma once

#include <QCoreApplication>
#include <QDialog>

#include "app/project/machine_axis.h"

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QPushButton;

namespace servodesk::ui {

class Remark;

/// The files behind a device's dictionary, its firmware generation, the warnings, and export.
class SourcesDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(SourcesDialog)

public:
    SourcesDialog(MachineAxis& axis, QWidget* parent);

private:
    struct FileRow {
        std::string key;
        QLineEdit* path;
        QPushButton* remove;
    };

    void listSources();
    void addFileRow(QFormLayout& form, const std::string& key, const QString& label, const QString& filter);
    void addTemplateRow(QFormLayout& form);
    void addFirmwareRow(QFormLayout& form);
    QLayout* makeButtons();
    void chooseFirmware(const std::string& generation);
    void use(const std::string& key, const std::string& value);
    void askToExport(const QString& extension, const QString& filter);
    void exportTo(const std::string& path);
    void refresh();

    MachineAxis& axis_;
    Device& device_;
    /// Made anew when a file makes the drive one of another kind, with other options.
    QWidget* sources_ = nullptr;
    std::vector<std::string> options_;
    std::vector<FileRow> files_;
    QComboBox* firmware_ = nullptr;
    QLabel* summary_;
    Remark* outcome_;
    QPlainTextEdit* warnings_;
    Subscription dictionaryChanged_;
};

}  // namespace servodesk::ui
