#pragma once

#include <QCoreApplication>
#include <QDialog>

#include "app/scope/session/scope_session.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace servodesk::ui {

/// Searches the parameters of all devices, and their bits.
class SignalChooser : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(SignalChooser)

public:
    /// An error is shown, and takes the check back.
    using Handler = std::function<Result<>(const SignalRef& signal, bool isChecked)>;
    enum class Purpose {
        Channels,  ///< the session's channels are checked, and each check acts at once
        PickOne,   ///< it closes with the first
    };

    /// The signals of `front` come first.
    SignalChooser(const ScopeSession& session, const std::string& front, Purpose purpose, Handler chosen,
                  QWidget* parent);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void layOut();
    void search();
    /// False if the list is full.
    bool listDevice(const std::string& source, const QStringList& words);
    QTreeWidgetItem* makeItem(const SignalInfo& info, const QString& obstacle) const;
    /// Those that have all the words.
    void listBits(QTreeWidgetItem& word, const QStringList& words);
    void choose(QTreeWidgetItem& item, bool isChecked);
    void showCount();

    const ScopeSession& session_;
    Purpose purpose_;
    Handler chosen_;
    std::vector<std::string> sources_;
    QLineEdit* search_;
    QComboBox* device_;
    QTreeWidget* tree_;
    QLabel* note_;
    bool isCut_ = false;
};

}  // namespace servodesk::ui
