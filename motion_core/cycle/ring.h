#pragma once

#include <algorithm>
#include <atomic>
#include <bit>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

namespace servodesk::core {

/// A wait-free queue from one thread to one other. What is staged appears all at once when published,
/// which readerwriterqueue cannot do; nor can GCC's ThreadSanitizer follow that library's fences.
template <class T>
class Ring {
public:
    explicit Ring(std::size_t leastCapacity) : items_(std::bit_ceil(leastCapacity)) {}

    // The writer's side.

    std::size_t room() const { return items_.size() - (staged_ - read_.load(std::memory_order_acquire)); }
    /// Needs room().
    void stage(const T& item) { items_[staged_++ & (items_.size() - 1)] = item; }
    void stageAll(std::span<const T> items) {
        const std::size_t at = staged_ & (items_.size() - 1);
        const std::size_t beforeEnd = std::min(items.size(), items_.size() - at);
        std::copy_n(items.data(), beforeEnd, items_.data() + at);
        std::copy_n(items.data() + beforeEnd, items.size() - beforeEnd, items_.data());
        staged_ += items.size();
    }
    /// Lets the memory for the next `count` come into the cache meanwhile.
    [[gnu::always_inline]] void prefetch(std::size_t count) const {
        for (std::size_t ahead = 0; ahead < count; ahead += std::max<std::size_t>(64 / sizeof(T), 1)) {
            __builtin_prefetch(&items_[(staged_ + ahead) & (items_.size() - 1)], 1);
        }
    }
    void publish() { published_.store(staged_, std::memory_order_release); }
    /// False if it is full.
    bool push(const T& item) {
        if (room() == 0) {
            return false;
        }
        stage(item);
        publish();
        return true;
    }

    // The reader's side.

    std::size_t size() const {
        return published_.load(std::memory_order_acquire) - read_.load(std::memory_order_relaxed);
    }
    /// From the oldest, and below size().
    const T& operator[](std::size_t index) const {
        return items_[(read_.load(std::memory_order_relaxed) + index) & (items_.size() - 1)];
    }
    void drop(std::size_t count) {
        read_.store(read_.load(std::memory_order_relaxed) + count, std::memory_order_release);
    }
    /// Fills `items`, which must be no more than size().
    void popInto(std::span<T> items) {
        const std::size_t at = read_.load(std::memory_order_relaxed) & (items_.size() - 1);
        const std::size_t beforeEnd = std::min(items.size(), items_.size() - at);
        std::copy_n(items_.data() + at, beforeEnd, items.data());
        std::copy_n(items_.data(), items.size() - beforeEnd, items.data() + beforeEnd);
        drop(items.size());
    }
    std::optional<T> pop() {
        if (size() == 0) {
            return std::nullopt;
        }
        const T item = (*this)[0];
        drop(1);
        return item;
    }

private:
    std::vector<T> items_;
    alignas(64) std::size_t staged_ = 0;
    std::atomic<std::size_t> published_ = 0;
    alignas(64) std::atomic<std::size_t> read_ = 0;
};

}  // namespace servodesk::core
