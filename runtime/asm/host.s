; The native methods of tagfree.vm.Host.

.code

; void endRun(int status, boolean ranOutOfMemory). The machine ignores d4, and the tools read it afterwards.
.global tagfree.vm.Host.endRun
.func tagfree.vm.Host.endRun
    sys exit
.endfunc

; int read(int file, byte[] buffer, int offset, int length)
.global tagfree.vm.Host.read
.func tagfree.vm.Host.read
    addi d4, d4, JavaObject.HEADER_BYTES
    sys read
    ret
.endfunc

; int write(int file, byte[] buffer, int offset, int length)
.global tagfree.vm.Host.write
.func tagfree.vm.Host.write
    addi d4, d4, JavaObject.HEADER_BYTES
    sys write
    ret
.endfunc

; void complain(String text)
.global tagfree.vm.Host.complain
.func tagfree.vm.Host.complain
    lp p2, p2[0]                ; the string's char[]
    delta d6, p2
    movi d4, JavaObject.HEADER_BYTES
    li d5, 1
1:  bge d4, d6, 2f
    movi d3, StandardFile.STDERR
    sys write
    addi d4, d4, 2
    j 1b
2:  ret
.endfunc

; int open(byte[] path, int flags)
.global tagfree.vm.Host.open
.func tagfree.vm.Host.open
    call whole_buffer
    sys open
    ret
.endfunc

; int close(int file)
.global tagfree.vm.Host.close
.func tagfree.vm.Host.close
    sys close
    ret
.endfunc

; long seek(int file, long distance, int origin)
.global tagfree.vm.Host.seek
.func tagfree.vm.Host.seek
    sys seek
    j long_result
.endfunc

; int truncate(int file, long length)
.global tagfree.vm.Host.truncate
.func tagfree.vm.Host.truncate
    sys truncate
    ret
.endfunc

; int kind(byte[] path)
.global tagfree.vm.Host.kind
.func tagfree.vm.Host.kind
    call whole_buffer
    movi d3, Stat.LENGTH
    sys stat
    ret
.endfunc

; long length(byte[] path)
.global tagfree.vm.Host.length
.func tagfree.vm.Host.length
    call whole_buffer
    movi d3, Stat.LENGTH
    sys stat
    j long_result
.endfunc

; long lastModified(byte[] path)
.global tagfree.vm.Host.lastModified
.func tagfree.vm.Host.lastModified
    call whole_buffer
    movi d3, Stat.LAST_WRITTEN
    sys stat
    j long_result
.endfunc

; int remove(byte[] path)
.global tagfree.vm.Host.remove
.func tagfree.vm.Host.remove
    call whole_buffer
    sys remove
    ret
.endfunc

; int makeFolder(byte[] path)
.global tagfree.vm.Host.makeFolder
.func tagfree.vm.Host.makeFolder
    call whole_buffer
    sys make_folder
    ret
.endfunc

; int rename(byte[] paths, int split)
.global tagfree.vm.Host.rename
.func tagfree.vm.Host.rename
    call whole_buffer
    sys rename
    ret
.endfunc

; int list(byte[] path)
.global tagfree.vm.Host.list
.func tagfree.vm.Host.list
    call whole_buffer
    sys list
    ret
.endfunc

; int currentFolder(byte[] buffer)
.global tagfree.vm.Host.currentFolder
.func tagfree.vm.Host.currentFolder
    call whole_buffer
    sys current_folder
    ret
.endfunc

; int argumentCount()
.global tagfree.vm.Host.argumentCount
.func tagfree.vm.Host.argumentCount
    sys argument_count
    ret
.endfunc

; int argument(int index, byte[] buffer)
.global tagfree.vm.Host.argument
.func tagfree.vm.Host.argument
    call whole_buffer
    sys argument
    ret
.endfunc

; long clock()
.global tagfree.vm.Host.clock
.func tagfree.vm.Host.clock
    sys clock
    ret
.endfunc

; void collect(). The registers are dead, and must keep nothing alive.
.global tagfree.vm.Host.collect
.func tagfree.vm.Host.collect
    mov p2, p0
    mov p3, p0
    mov p4, p0
    mov p5, p0
    mov p6, p0
    mov p7, p0
    mov p8, p0
    mov p9, p0
    mov p10, p0
    mov p11, p0
    mov p12, p0
    mov p13, p0
    sys collect
    ret
.endfunc

; long heapSize(int question)
.global tagfree.vm.Host.heapSize
.func tagfree.vm.Host.heapSize
    sys heap_size
    ret
.endfunc

; Makes all of the byte[] in p2 the buffer of a system call.
.func whole_buffer
    movi d4, JavaObject.HEADER_BYTES
    delta d5, p2
    addi d5, d5, -JavaObject.HEADER_BYTES
    ret
.endfunc

; Returns w0, or else the error in d3.
.func long_result
    bgei d3, 0, .Lsucceeded
    sext w0, d3
.Lsucceeded:
    ret
.endfunc
