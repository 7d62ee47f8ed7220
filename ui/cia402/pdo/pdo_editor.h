#pragma once

#include <functional>

#include <QCoreApplication>

#include "app/cia402/pdo/mapping.h"
#include "ui/fields/controls.h"

class QPushButton;
class QTableWidget;

namespace servodesk::ui {

class Card;

/// Edits one PDO in memory: its settings on CAN, its entries, and the objects that could be added.
class PdoEditor : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PdoEditor)

public:
    /// `edited` gets the PDO after each change.
    PdoEditor(const Device& device, std::function<void(const cia402::Pdo&)> edited);

    void showPdo(const cia402::Pdo& pdo, bool isOnCan);
    /// What is typed and is no number, or empty.
    const QString& problem() const { return problem_; }

private:
    QWidget* makeSettings();
    Card* makeEntriesCard();
    Card* makeObjectsCard();
    void readSettings();
    void showEntries(int chosenRow);
    void showObjects();
    void updateButtons();
    void moveEntry(int by);
    void removeEntry();
    void addEntry();
    void changeEntries(int chosenRow);

    const Device& device_;
    std::function<void(const cia402::Pdo&)> edited_;
    cia402::Pdo pdo_;
    bool isOnCan_ = true;
    QString problem_;
    /// In the order of the rows of objects_.
    std::vector<cia402::MappedObject> offered_;

    QCheckBox* isOn_ = new QCheckBox;
    QLabel* length_ = plainLabel();
    QWidget* settings_ = nullptr;
    UnitEdit* cobId_ = new UnitEdit;
    UnitEdit* type_ = new UnitEdit;
    UnitEdit* inhibit_ = new UnitEdit;
    UnitEdit* event_ = new UnitEdit;
    QLabel* note_ = plainLabel({}, Look::Muted);
    QTableWidget* entries_ = nullptr;
    QTableWidget* objects_ = nullptr;
    QLineEdit* search_ = nullptr;
    QPushButton* up_ = nullptr;
    QPushButton* down_ = nullptr;
    QPushButton* remove_ = nullptr;
    QPushButton* add_ = nullptr;
};

}  // namespace servodesk::ui
