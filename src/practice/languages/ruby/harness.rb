# Runs Minitest's tests in file order, and reports each to the page.
require 'js'
require 'json'
require 'fileutils'
require 'stringio'
require 'minitest'

module TrackbookHarness
  ROOT = '/exercise/'.freeze
  FRAME_LIMIT = 10

  # Takes the place of standard output. Printing in any way comes down to #write.
  class Output < StringIO
    def initialize(reporter)
      super()
      @reporter = reporter
    end

    def write(*values)
      text = values.join
      @reporter.call(:print, TrackbookHarness.readable(text))
      text.bytesize
    end
  end

  module NeverSkip
    def skip(*) = nil
  end

  # Minitest runs from at_exit, so the blocks that a solution gives at_exit run before its tests.
  module AtExit
    BLOCKS = []

    private

    def at_exit(&block) = BLOCKS.push(block).last
  end

  # Exercism's Ruby track tells learners to print with this.
  module Debug
    private

    def debug(*values) = puts(*values)
  end

  class << self
    def run(job_text, reporter)
      job = JSON.parse(job_text.to_s)
      write_files(job['files'])
      prepare(reporter)
      job['plan']['files'].each { |name| require ROOT + name }
      AtExit::BLOCKS.pop.call until AtExit::BLOCKS.empty?
      Minitest::Runnable.runnables.select { |suite| suite < Minitest::Test }.each { |suite| run_suite(suite, reporter) }
      nil
    rescue Exception => e
      reporter.call(:error, readable(explain(e)))
      nil
    end

    def readable(text) = text.dup.force_encoding('UTF-8').scrub

    private

    def write_files(files)
      files.each do |name, text|
        FileUtils.mkdir_p(File.dirname(ROOT + name))
        File.write(ROOT + name, text)
      end
      Dir.chdir(ROOT)
      $LOAD_PATH.push(ROOT)
    end

    def prepare(reporter)
      $stdout = $stderr = Output.new(reporter)
      %i[write puts print <<].each do |name|
        [STDOUT, STDERR].each { |io| io.define_singleton_method(name, &$stdout.method(name)) }
      end
      Minitest.seed = rand(0xFFFF)
      Minitest.define_singleton_method(:autorun) { nil }
      Minitest::Test.prepend(NeverSkip)
      # Minitest would start a process to compare long values.
      Minitest::Assertions.diff = nil
      Object.include(Debug, AtExit)
    end

    def run_suite(suite, reporter)
      tests = suite.runnable_methods.map { |name| suite.instance_method(name) }
      tests.sort_by { |test| [*test.source_location, test.name] }.each do |test|
        name = test.name.to_s
        reporter.call(:begin, name.sub(/\Atest_(\d{4}_)?/, '').tr('_', ' '), code_of(*test.source_location))
        status, message = verdict(suite.new(name).run.failure)
        reporter.call(:end, status, readable(message))
      end
    end

    def verdict(failure)
      case failure
      when nil then ['pass', '']
      when Minitest::UnexpectedError then ['error', explain(failure.error)]
      else ['fail', failure.message]
      end
    end

    # The error, with only the frames in the exercise's own files.
    def explain(error)
      frames = (error.backtrace || []).select { |frame| frame.start_with?(ROOT) }.first(FRAME_LIMIT)
      # Its suggestions for a syntax error would need a thread.
      message = error.detailed_message(highlight: false, syntax_suggest: false)
      [message, *frames.map { |frame| "  from #{frame}" }].join("\n").gsub(ROOT, '')
    end

    # A test's body ends at the first "end" that is indented as its first line is.
    def code_of(file, line)
      return '' unless file.start_with?(ROOT)

      @lines ||= Hash.new { |known, name| known[name] = File.readlines(name, chomp: true, encoding: 'UTF-8') }
      first, *rest = @lines[file].drop(line - 1)
      return first.strip if first.match?(/(\bend|\})\s*\z|^\s*def \w+ = /)

      closing = /\A#{first[/\A\s*/]}(end\b|\})/
      body = rest.take_while { |text| !text.match?(closing) }.grep_v(/\A\s*(#+\s*)?skip\s*\z/)
      indent = body.grep(/\S/).map { |text| text[/\A\s*/].size }.min || 0
      body.map { |text| text[indent..] }.join("\n")
    end
  end
end

TrackbookHarness
