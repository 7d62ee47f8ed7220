#include "app/project/recovery_file.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>
#include <QLockFile>
#include <QUuid>

#include "protocols/base/text.h"

namespace servodesk {
namespace {

/// The one key by which the file differs from a project.
constexpr const char* kRecoveryKey = "recovery";

/// A draft's row is a list of these, as typed.
constexpr std::array kDraftCells{&MapRow::name, &MapRow::address, &MapRow::type, &MapRow::scale,
                                 &MapRow::code, &MapRow::unit,    &MapRow::kind, &MapRow::note};

QJsonArray draftAsJson(const AddressMap& draft) {
    QJsonArray rows;
    for (const MapRow& row : draft) {
        QJsonArray cells;
        for (const auto cell : kDraftCells) {
            cells.append(QString::fromStdString(row.*cell));
        }
        rows.append(cells);
    }
    return rows;
}

AddressMap draftFromJson(const QJsonArray& rows) {
    AddressMap draft;
    for (const QJsonValue cells : rows) {
        MapRow& row = draft.emplace_back();
        for (qsizetype place = 0; const auto cell : kDraftCells) {
            row.*cell = cells[place++].toString().toStdString();
        }
    }
    return draft;
}

}  // namespace

std::shared_ptr<RecoveryFile> RecoveryFile::fresh(const std::string& folder) {
    return std::make_shared<RecoveryFile>(
        folder + "/" + QUuid::createUuid().toString(QUuid::Id128).toStdString() + "." + Project::kExtension);
}

std::vector<std::shared_ptr<RecoveryFile>> RecoveryFile::claimOrphans(const std::string& folder) {
    std::vector<std::shared_ptr<RecoveryFile>> orphans;
    const QDir files(QString::fromStdString(folder), QString("*.") + Project::kExtension, QDir::Time,
                     QDir::Files);
    for (const QFileInfo& entry : files.entryInfoList()) {
        auto file = std::make_shared<RecoveryFile>(entry.absoluteFilePath().toStdString());
        // Its window may have discarded it just now.
        if (file->lock() && QFileInfo::exists(entry.absoluteFilePath())) {
            orphans.push_back(std::move(file));
        }
    }
    return orphans;
}

RecoveryFile::RecoveryFile(std::string path)
    : path_(std::move(path)), lock_(std::make_unique<QLockFile>(QString::fromStdString(path_ + ".lock"))) {
    // Only the end of its process frees it, however long that runs.
    lock_->setStaleLockTime(0);
}

RecoveryFile::~RecoveryFile() = default;

bool RecoveryFile::lock() {
    return lock_->isLocked() || lock_->tryLock(0);
}

Result<> RecoveryFile::write(const UnsavedWork& work) {
    QJsonObject recovery{{"projectPath", QString::fromStdString(work.projectPath)},
                         {"isProjectModified", work.isProjectModified}};
    if (work.iniDraft) {
        recovery["iniDraft"] = QString::fromStdString(*work.iniDraft);
    }
    QJsonObject drafts;
    for (const auto& [axis, draft] : work.mapDrafts) {
        drafts[QString::number(axis)] = draftAsJson(draft);
    }
    if (!drafts.isEmpty()) {
        recovery["mapDrafts"] = drafts;
    }
    if (Result<> listed = cams::writeProjectCams(work.looseCams, recovery); !listed) {
        return listed;
    }
    Project project = work.project;
    QJsonObject root = project.asRead ? *project.asRead : QJsonObject();
    root[kRecoveryKey] = recovery;
    project.asRead = std::make_shared<QJsonObject>(root);

    const Result<QJsonObject> content = projectAsJson(path_, project);
    if (content && written_ && *content == *written_ && QFileInfo::exists(QString::fromStdString(path_))) {
        return {};
    }
    const QString folder = QFileInfo(QString::fromStdString(path_)).path();
    if (!QDir().mkpath(folder) || !lock()) {
        return fail(Cause::File, Text::tr("The folder %1 cannot be written.").arg(folder.toStdString()));
    }
    return saveProject(path_, project).map([&] { written_ = std::make_shared<QJsonObject>(*content); });
}

Result<UnsavedWork> RecoveryFile::read() const {
    return loadProject(path_).and_then([](Project project) {
        QJsonObject root = *project.asRead;
        const QJsonObject recovery = root.take(kRecoveryKey).toObject();
        project.asRead = std::make_shared<QJsonObject>(root);
        return cams::readProjectCams(recovery).map([&](const cams::ProjectCams& looseCams) {
            UnsavedWork work{.project = std::move(project),
                             .projectPath = recovery["projectPath"].toString().toStdString(),
                             .isProjectModified = recovery["isProjectModified"].toBool(true),
                             .looseCams = looseCams};
            if (recovery["iniDraft"].isString()) {
                work.iniDraft = recovery["iniDraft"].toString().toStdString();
            }
            const QJsonObject drafts = recovery["mapDrafts"].toObject();
            for (const QString& axis : drafts.keys()) {
                work.mapDrafts[axis.toUInt()] = draftFromJson(drafts[axis].toArray());
            }
            return work;
        });
    });
}

void RecoveryFile::discard() {
    if (lock_->isLocked()) {
        QFile::remove(QString::fromStdString(path_));
        lock_->unlock();
    }
    written_.reset();
}

}  // namespace servodesk
