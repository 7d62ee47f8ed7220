#pragma once

#include <functional>

#include <QCoreApplication>
#include <QWidget>

#include "app/device/device_address.h"

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLineEdit;

namespace servodesk {
class Workbench;
struct PortChoice;
}  // namespace servodesk

namespace servodesk::ui {

/// The rows of the connect dialog for one protocol that has a simulated drive on the port "sim". Their
/// controls are named PROTOCOL_KEY.
class LinkRows : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LinkRows)

public:
    /// Of the captions, so that the rows around these can line up with them.
    static constexpr int kCaptionWidth = 108;

    const std::string& protocol() const { return protocol_; }
    void setShown(bool isShown);
    /// Options that have no row are kept.
    void startFrom(const DeviceAddress& address);
    DeviceAddress address() const;
    /// What is still to be filled in, or empty.
    virtual QString gap() const = 0;

    std::function<void()> edited;

protected:
    LinkRows(std::string protocol, const QString& simulatedText);

    /// Each adds a row for that option, or for the port if `key` is "port".
    QLineEdit* addEntry(const std::string& key, const QString& label, const QString& hint,
                        QWidget* button = nullptr);
    QComboBox* addList(const std::string& key, const QString& label);
    void addFile(const std::string& key, const QString& label, const QString& hint, const QString& filter);
    void addNote(QWidget* note);
    /// The options that a simulated drive does without.
    void setRealOnly(std::vector<std::string> keys) { realOnly_ = std::move(keys); }
    /// Called when the rows are first shown, since looking for adapters may load their drivers.
    virtual void listPorts() {}

private:
    struct Option {
        std::string key;
        QWidget* control;
        std::vector<QWidget*> row;
    };

    bool isSimulated() const;
    void addOption(const std::string& key, const QString& label, QWidget* control, QWidget* button);
    bool applies(const std::string& key) const;
    void noteEdit() const;

    QGridLayout* grid_;
    std::string protocol_;
    QCheckBox* simulated_;
    std::vector<Option> options_;
    std::vector<std::string> realOnly_;
    DeviceAddress start_;
    bool hasListedPorts_ = false;
};

/// For tgz, canopen, ethercat and modbus. Without a `workbench` there is no scan for nodes.
std::vector<LinkRows*> makeLinkRows(Workbench* workbench);

/// Replaces the list's entries.
void offerPorts(QComboBox& list, const std::vector<PortChoice>& ports);

}  // namespace servodesk::ui
